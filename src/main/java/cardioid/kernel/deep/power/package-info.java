/**
 * The arithmetic and the step of power maps. Their orbits fit fixed point and pack, and their step works in any unit.
 */
@NullMarked
package cardioid.kernel.deep.power;

import org.jspecify.annotations.NullMarked;
