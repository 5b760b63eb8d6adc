/** The key views along a flight: which to render next, and how a frame is put together from them. */
@NullMarked
package cardioid.render.flight;

import org.jspecify.annotations.NullMarked;
