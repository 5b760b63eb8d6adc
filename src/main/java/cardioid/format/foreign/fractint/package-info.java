/** Fractint's and Iterated Dynamics' parameter, formula and map files. */
@NullMarked
package cardioid.format.foreign.fractint;

import org.jspecify.annotations.NullMarked;
