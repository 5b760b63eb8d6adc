/** Our own files, and the front door through which any file is opened. */
@NullMarked
package cardioid.format;

import org.jspecify.annotations.NullMarked;
