/** Kalles Fraktaler's and Fraktaler 3's locations. The first is also written. */
@NullMarked
package cardioid.format.foreign.kalles;

import org.jspecify.annotations.NullMarked;
