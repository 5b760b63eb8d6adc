/** Numbers that a double cannot hold. */
@NullMarked
package cardioid.math;

import org.jspecify.annotations.NullMarked;
