/** Floating point with more bits than a double, and its elementary functions, for reference orbits. */
@NullMarked
package cardioid.math.big;

import org.jspecify.annotations.NullMarked;
