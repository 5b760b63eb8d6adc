/** Videos of dives and tours, as an .mp4 or as a folder of PNG frames. */
@NullMarked
package cardioid.export.video;

import org.jspecify.annotations.NullMarked;
