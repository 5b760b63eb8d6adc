/** The immutable Scene, which says everything that decides a picture, and the gallery of places. */
@NullMarked
package cardioid.model.scene;

import org.jspecify.annotations.NullMarked;
