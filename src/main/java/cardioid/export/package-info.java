/**
 * Makes finished work from scenes: pictures in memory, PNGs of any size that can be resumed, videos of dives and tours,
 * and text files such as the CSS page. An export blocks the thread that runs it, so the window runs each in the
 * background.
 */
@NullMarked
package cardioid.export;

import org.jspecify.annotations.NullMarked;
