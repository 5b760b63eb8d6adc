/** Numbers with more bits than a double, in floating point. */
@NullMarked
package cardioid.math.big;

import org.jspecify.annotations.NullMarked;
