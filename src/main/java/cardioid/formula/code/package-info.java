/**
 * Graphs lowered to a few operations on doubles, and the interpreter that runs those over lanes. Every function is
 * built from them, so each way of running the code gives the same bits.
 */
@NullMarked
package cardioid.formula.code;

import org.jspecify.annotations.NullMarked;
