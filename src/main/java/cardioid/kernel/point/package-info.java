/** Questions about a single point, answered in full precision. */
@NullMarked
package cardioid.kernel.point;

import org.jspecify.annotations.NullMarked;
