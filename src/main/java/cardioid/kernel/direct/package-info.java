/** Kernels that iterate in plain doubles. */
@NullMarked
package cardioid.kernel.direct;

import org.jspecify.annotations.NullMarked;
