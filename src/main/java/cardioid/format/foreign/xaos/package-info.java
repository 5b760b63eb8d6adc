/** XaoS's position files. */
@NullMarked
package cardioid.format.foreign.xaos;

import org.jspecify.annotations.NullMarked;
