/** Tours: their stops, and the scenes on the way between them. */
@NullMarked
package cardioid.model.tour;

import org.jspecify.annotations.NullMarked;
