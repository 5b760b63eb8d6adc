/** The arguments and the standard streams as the user meant them, where Java's own view of them falls short. */
@NullMarked
package cardioid.cli.host;

import org.jspecify.annotations.NullMarked;
