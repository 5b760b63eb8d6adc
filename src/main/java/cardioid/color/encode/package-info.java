/**
 * The last stage of every picture. Colours are floats up to here: they are averaged in linear light, and rounded once.
 */
@NullMarked
package cardioid.color.encode;

import org.jspecify.annotations.NullMarked;
