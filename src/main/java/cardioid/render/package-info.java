/** Tiles, passes, cancellation and the reuse of earlier work. */
@NullMarked
package cardioid.render;

import org.jspecify.annotations.NullMarked;
