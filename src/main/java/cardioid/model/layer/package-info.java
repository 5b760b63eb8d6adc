/** How a fractal is coloured: the colouring, the palette and the light. */
@NullMarked
package cardioid.model.layer;

import org.jspecify.annotations.NullMarked;
