/** Dialogs, and the file work that they start. */
@NullMarked
package cardioid.ui.dialog;

import org.jspecify.annotations.NullMarked;
