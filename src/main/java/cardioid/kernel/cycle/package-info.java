/** The attracting cycles of orbits that never stop: their periods and multipliers, and the distance from the edge. */
@NullMarked
package cardioid.kernel.cycle;

import org.jspecify.annotations.NullMarked;
