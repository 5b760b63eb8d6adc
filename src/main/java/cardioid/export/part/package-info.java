/** Partial files: how far one has got, whether it is whole, and what becomes of it when a run is cut short. */
@NullMarked
package cardioid.export.part;

import org.jspecify.annotations.NullMarked;
