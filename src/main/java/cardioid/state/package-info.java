/** What is kept between runs: bookmarks, palettes, the last view and the window. */
@NullMarked
package cardioid.state;

import org.jspecify.annotations.NullMarked;
