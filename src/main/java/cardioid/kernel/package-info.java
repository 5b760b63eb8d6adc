/** Turns pixels into smooth counts: escape-time loops, reference orbits and BLA tables. */
@NullMarked
package cardioid.kernel;

import org.jspecify.annotations.NullMarked;
