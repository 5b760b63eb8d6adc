/** Renders for files: every pixel afresh, a strip at a time. */
@NullMarked
package cardioid.render.still;

import org.jspecify.annotations.NullMarked;
