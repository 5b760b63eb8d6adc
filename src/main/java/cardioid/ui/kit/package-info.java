/** Small controls and services that the rest of the window is built from. */
@NullMarked
package cardioid.ui.kit;

import org.jspecify.annotations.NullMarked;
