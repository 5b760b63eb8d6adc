/** Renders for the window: from coarse to fine, reusing earlier views, and ahead of a moving one. */
@NullMarked
package cardioid.render.live;

import org.jspecify.annotations.NullMarked;
