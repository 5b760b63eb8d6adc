/** The Swing window. Everything here runs on the event thread unless it says otherwise. */
@NullMarked
package cardioid.ui;

import org.jspecify.annotations.NullMarked;
