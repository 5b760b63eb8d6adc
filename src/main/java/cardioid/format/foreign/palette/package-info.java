/** Files that hold only colours: GIMP's gradients, GMT's tables and plain lists. */
@NullMarked
package cardioid.format.foreign.palette;

import org.jspecify.annotations.NullMarked;
