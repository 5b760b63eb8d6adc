/** Long complex numbers as digits in doubles, which are multiplied by a Fourier transform. See docs/numerics.md. */
@NullMarked
package cardioid.math.digits;

import org.jspecify.annotations.NullMarked;
