/** The loops over digits, written with the Vector API. They are loaded by name, once that API is there. */
@NullMarked
package cardioid.math.simd;

import org.jspecify.annotations.NullMarked;
