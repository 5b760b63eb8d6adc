/**
 * Turns a scene's pixels into samples. {@link cardioid.kernel.KernelFactory} picks a kernel from the packages below
 * this one, and keeps reference orbits from one view to the next.
 */
@NullMarked
package cardioid.kernel;

import org.jspecify.annotations.NullMarked;
