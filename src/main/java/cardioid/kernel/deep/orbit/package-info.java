/** Reference orbits: computed as far as a view needs them, kept in segments, and given a table of BLAs. */
@NullMarked
package cardioid.kernel.deep.orbit;

import org.jspecify.annotations.NullMarked;
