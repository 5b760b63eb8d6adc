/** Writes PNG files strip by strip, so that a poster can be streamed and resumed, and reads their text chunks. */
@NullMarked
package cardioid.format.png;

import org.jspecify.annotations.NullMarked;
