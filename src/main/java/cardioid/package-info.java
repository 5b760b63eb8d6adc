/** The entry point, which joins the command line to the window so that neither imports the other. */
@NullMarked
package cardioid;

import org.jspecify.annotations.NullMarked;
