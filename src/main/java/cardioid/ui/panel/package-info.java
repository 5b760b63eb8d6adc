/** The side panels. Each control is a view of the model. */
@NullMarked
package cardioid.ui.panel;

import org.jspecify.annotations.NullMarked;
