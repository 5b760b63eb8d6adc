/** Reads the language of Fractint's .frm files into the same programs as typed formulas. Its oddities stay here. */
@NullMarked
package cardioid.formula.fractint;

import org.jspecify.annotations.NullMarked;
