/** Palettes, and the mapping from smooth counts to colours. */
@NullMarked
package cardioid.color;

import org.jspecify.annotations.NullMarked;
