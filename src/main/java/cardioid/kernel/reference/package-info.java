/**
 * Reference orbits of any program, in full precision, with all that perturbation needs to know of each step. Also the
 * probe that decides whether a view needs perturbation at all.
 */
@NullMarked
package cardioid.kernel.reference;

import org.jspecify.annotations.NullMarked;
