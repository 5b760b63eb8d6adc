/** DeepDrill's and rust-fractal's locations. */
@NullMarked
package cardioid.format.foreign.deepzoom;

import org.jspecify.annotations.NullMarked;
