/** The hand-written loops on the Vector API. They are loaded by name, so the program also runs without that module. */
@NullMarked
package cardioid.kernel.simd;

import org.jspecify.annotations.NullMarked;
