/** A formula as plain steps with its settings put in: in full precision, and probed for whether doubles will do. */
@NullMarked
package cardioid.kernel.program;

import org.jspecify.annotations.NullMarked;
