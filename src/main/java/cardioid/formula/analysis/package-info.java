/** Finds what a formula's text leaves open: where orbits start, how they end, and where the set lies. */
@NullMarked
package cardioid.formula.analysis;

import org.jspecify.annotations.NullMarked;
