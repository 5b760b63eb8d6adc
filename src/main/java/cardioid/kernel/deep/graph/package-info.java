/**
 * The arithmetic and the step of any formula, derived from its graph. {@code PerturbedPhase} derives the step, {@code
 * GraphWalker} records the reference for it, and {@code GraphStepper} moves the lanes. Each lane estimates its own
 * rounding error, in {@code WatchedCode}, and goes on in plain doubles, in {@code FormulaMap}, once those will do.
 */
@NullMarked
package cardioid.kernel.deep.graph;

import org.jspecify.annotations.NullMarked;
