/** The picture, the ways to move through it, and what is drawn over it. */
@NullMarked
package cardioid.ui.canvas;

import org.jspecify.annotations.NullMarked;
