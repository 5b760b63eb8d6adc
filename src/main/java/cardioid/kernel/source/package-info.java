/** What every kind of fractal offers the renderers: a way to make its kernels. */
@NullMarked
package cardioid.kernel.source;

import org.jspecify.annotations.NullMarked;
