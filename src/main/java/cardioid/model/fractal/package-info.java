/** What is drawn: formulas with their parameters, figures, and the catalogue. */
@NullMarked
package cardioid.model.fractal;

import org.jspecify.annotations.NullMarked;
