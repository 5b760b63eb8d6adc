/** What is found out about each pixel, on its way from a kernel to the shading. */
@NullMarked
package cardioid.model.sample;

import org.jspecify.annotations.NullMarked;
