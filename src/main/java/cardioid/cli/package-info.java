/** The command line. */
@NullMarked
package cardioid.cli;

import org.jspecify.annotations.NullMarked;
