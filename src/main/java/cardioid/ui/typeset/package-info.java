/** Sets formulas as mathematics, with fraction bars, exponents and roots. */
@NullMarked
package cardioid.ui.typeset;

import org.jspecify.annotations.NullMarked;
