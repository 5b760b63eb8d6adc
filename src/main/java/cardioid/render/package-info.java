/**
 * Turns scenes into pixels, with the kernels and a pool of workers. {@link LiveRenderer} serves the window: it works
 * from coarse to fine, reuses earlier views, and renders ahead of a moving one. {@link StripRenderer} serves files: it
 * computes every pixel afresh. Both start with a {@link Survey}, which tunes the limit and the colours.
 */
@NullMarked
package cardioid.render;

import org.jspecify.annotations.NullMarked;
