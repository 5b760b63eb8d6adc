/** Routines as bytecode on the Vector API, which takes over from the interpreter where that pays. */
@NullMarked
package cardioid.formula.fused;

import org.jspecify.annotations.NullMarked;
