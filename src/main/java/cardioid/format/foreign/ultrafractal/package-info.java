/** Ultra Fractal's parameter, gradient and formula files. */
@NullMarked
package cardioid.format.foreign.ultrafractal;

import org.jspecify.annotations.NullMarked;
