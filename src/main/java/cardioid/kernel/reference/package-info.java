/**
 * Reference orbits of any program, in full precision, with all that perturbation needs to know of each step.
 */
@NullMarked
package cardioid.kernel.reference;

import org.jspecify.annotations.NullMarked;
