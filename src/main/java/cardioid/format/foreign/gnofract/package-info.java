/** Gnofract 4D's files. */
@NullMarked
package cardioid.format.foreign.gnofract;

import org.jspecify.annotations.NullMarked;
