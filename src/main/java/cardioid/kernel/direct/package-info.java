/**
 * The kernel that iterates in plain doubles, for views that need no more. The deep kernels also use its finishers,
 * which turn an orbit's last step into a sample.
 */
@NullMarked
package cardioid.kernel.direct;

import org.jspecify.annotations.NullMarked;
