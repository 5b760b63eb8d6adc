/** What every kernel is asked, and how it answers. */
@NullMarked
package cardioid.kernel.batch;

import org.jspecify.annotations.NullMarked;
