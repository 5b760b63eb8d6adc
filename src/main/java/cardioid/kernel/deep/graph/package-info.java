/** The arithmetic and the step of any formula, derived from its graph. Each lane estimates its own rounding error. */
@NullMarked
package cardioid.kernel.deep.graph;

import org.jspecify.annotations.NullMarked;
