/** Bilinear approximations (BLAs), which skip stretches of an orbit: their algebra, their table and their errors. */
@NullMarked
package cardioid.kernel.deep.skip;

import org.jspecify.annotations.NullMarked;
