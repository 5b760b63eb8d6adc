/** Graphs evaluated in full precision, and bounds on how they change near such a point. */
@NullMarked
package cardioid.formula.exact;

import org.jspecify.annotations.NullMarked;
