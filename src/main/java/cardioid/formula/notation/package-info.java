/**
 * Rewrites the notations of textbooks, LaTeX, Unicode, Python and Wolfram in the plain language, ahead of its grammar.
 * {@link cardioid.formula.notation.Notation} lists the passes.
 */
@NullMarked
package cardioid.formula.notation;

import org.jspecify.annotations.NullMarked;
