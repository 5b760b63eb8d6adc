/** Perturbation against a reference orbit. See docs/numerics.md. */
@NullMarked
package cardioid.kernel.deep;

import org.jspecify.annotations.NullMarked;
