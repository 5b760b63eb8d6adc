/** The observable ViewportModel that the window's controls share, with its history. */
@NullMarked
package cardioid.model.edit;

import org.jspecify.annotations.NullMarked;
