/** Reads formulas as people type them: school notation, with a few statements. See docs/formulas.md. */
@NullMarked
package cardioid.formula.text;

import org.jspecify.annotations.NullMarked;
