/** Colourings that the user types: wraps the escape-time kernels, and works out a number from each orbit. */
@NullMarked
package cardioid.kernel.typed;

import org.jspecify.annotations.NullMarked;
