/** Follows single points, mostly in full precision: to show one orbit, and to find a minibrot. */
@NullMarked
package cardioid.kernel.point;

import org.jspecify.annotations.NullMarked;
