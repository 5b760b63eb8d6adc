/**
 * Perturbation for any program: lanes that watch their own error, and are mended where it grows. See docs/numerics.md.
 */
@NullMarked
package cardioid.kernel.general;

import org.jspecify.annotations.NullMarked;
