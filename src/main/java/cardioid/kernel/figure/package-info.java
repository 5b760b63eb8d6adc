/** Draws the Cantor set, the Sierpinski triangle and the tree, which are made of copies of a shape, not of orbits. */
@NullMarked
package cardioid.kernel.figure;

import org.jspecify.annotations.NullMarked;
