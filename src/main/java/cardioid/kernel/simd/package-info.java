/** The only code that sees the Vector API. It is loaded by name, once that module is present. */
@NullMarked
package cardioid.kernel.simd;

import org.jspecify.annotations.NullMarked;
