/** The first look at a view, which tunes its limit and its colours, and tells why a picture is blank. */
@NullMarked
package cardioid.render.survey;

import org.jspecify.annotations.NullMarked;
