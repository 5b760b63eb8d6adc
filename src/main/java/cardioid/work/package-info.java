/** What all long work shares: cancelling, progress and background threads. */
@NullMarked
package cardioid.work;

import org.jspecify.annotations.NullMarked;
