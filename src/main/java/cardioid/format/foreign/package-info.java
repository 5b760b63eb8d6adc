/**
 * What the readers of other programs' files share. A reader puts its scene together in an Import, and writes what
 * Cardioid has no setting for as a typed formula, plane or colouring.
 */
@NullMarked
package cardioid.format.foreign;

import org.jspecify.annotations.NullMarked;
