/** PNG files: streamed writing, and reading of their text. */
@NullMarked
package cardioid.format.png;

import org.jspecify.annotations.NullMarked;
