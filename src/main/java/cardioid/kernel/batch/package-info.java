/** The interface that every kernel implements, and the batch of pixels that it fills with samples. */
@NullMarked
package cardioid.kernel.batch;

import org.jspecify.annotations.NullMarked;
