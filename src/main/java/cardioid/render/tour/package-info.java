/** What a tour shows at each moment. */
@NullMarked
package cardioid.render.tour;

import org.jspecify.annotations.NullMarked;
