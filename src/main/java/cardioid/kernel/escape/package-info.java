/** Escape time as a source: which orbits to follow for a scene, with which kernels, and what to keep of them. */
@NullMarked
package cardioid.kernel.escape;

import org.jspecify.annotations.NullMarked;
