/** The immutable scene, its geometry, and the observable model that the window shares. */
@NullMarked
package cardioid.model;

import org.jspecify.annotations.NullMarked;
