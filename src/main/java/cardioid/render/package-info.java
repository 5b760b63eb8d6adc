/** Turns scenes into pixels, with the kernels and a pool of workers. This package has what all the renderers share. */
@NullMarked
package cardioid.render;

import org.jspecify.annotations.NullMarked;
