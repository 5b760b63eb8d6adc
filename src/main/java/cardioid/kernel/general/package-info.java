/**
 * Perturbation for any program. Each lane estimates its own rounding error, and moves to another reference orbit when
 * that grows too large. See docs/numerics.md.
 */
@NullMarked
package cardioid.kernel.general;

import org.jspecify.annotations.NullMarked;
