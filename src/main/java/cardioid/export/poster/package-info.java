/** Pictures of any size, streamed to a file a strip at a time. A PNG can be resumed. */
@NullMarked
package cardioid.export.poster;

import org.jspecify.annotations.NullMarked;
