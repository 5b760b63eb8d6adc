/**
 * The command line, as docs/command-line.md promises it. Cli parses the arguments and turns failures into exit codes.
 * Each Subcommand does one job, and the classes named for options turn those into a scene.
 */
@NullMarked
package cardioid.cli;

import org.jspecify.annotations.NullMarked;
