/** Reading and writing text and files. */
@NullMarked
package cardioid.format;

import org.jspecify.annotations.NullMarked;
