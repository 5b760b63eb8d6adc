/** Finds ways to detail, from probes of views: the nearest edge, and the autopilot's dive. */
@NullMarked
package cardioid.render.pilot;

import org.jspecify.annotations.NullMarked;
