/** A formula as a graph of complex operations, and the graphs that are derived from it. */
@NullMarked
package cardioid.formula.graph;

import org.jspecify.annotations.NullMarked;
