/** Other programs' locations and palettes. */
@NullMarked
package cardioid.format.foreign;

import org.jspecify.annotations.NullMarked;
