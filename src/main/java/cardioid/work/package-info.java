/** What all long work shares: cancelling, progress, threads and memory. */
@NullMarked
package cardioid.work;

import org.jspecify.annotations.NullMarked;
