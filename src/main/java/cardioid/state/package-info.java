/**
 * What is kept between runs, each thing in a file of its own in the StateFolder: bookmarks, the user's palettes and
 * formulas, the last view and the window's layout. Also Launch, by which the command line tells the window what to open
 * without importing it.
 */
@NullMarked
package cardioid.state;

import org.jspecify.annotations.NullMarked;
