/** Finished pictures, in memory and on disk. */
@NullMarked
package cardioid.export;

import org.jspecify.annotations.NullMarked;
