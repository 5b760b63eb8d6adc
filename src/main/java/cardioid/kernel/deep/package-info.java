/** Perturbation for power maps, which is faster than that for any program. See docs/numerics.md. */
@NullMarked
package cardioid.kernel.deep;

import org.jspecify.annotations.NullMarked;
