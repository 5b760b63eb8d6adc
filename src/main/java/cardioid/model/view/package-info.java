/** Where a picture looks: the viewport, the geometry between pixels and the plane, and paths between views. */
@NullMarked
package cardioid.model.view;

import org.jspecify.annotations.NullMarked;
