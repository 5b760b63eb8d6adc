/** The entry point. */
@NullMarked
package cardioid;

import org.jspecify.annotations.NullMarked;
