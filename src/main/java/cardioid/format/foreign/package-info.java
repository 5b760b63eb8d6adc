/**
 * Translates other programs' locations, formulas and palettes into scenes, and writes Kalles Fraktaler's .kfr.
 * ForeignFormats picks the reader. A reader puts its scene together in an Import, and writes what Cardioid has no
 * setting for as a typed formula, plane or colouring.
 */
@NullMarked
package cardioid.format.foreign;

import org.jspecify.annotations.NullMarked;
