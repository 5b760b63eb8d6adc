/** The orbits of many pixels side by side, and the loops that step them. */
@NullMarked
package cardioid.kernel.lanes;

import org.jspecify.annotations.NullMarked;
