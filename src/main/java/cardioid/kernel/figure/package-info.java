/** The kernel of the geometric figures. */
@NullMarked
package cardioid.kernel.figure;

import org.jspecify.annotations.NullMarked;
