/**
 * Turns samples into colours. Each stage adds its part to one routine of the formula compiler, and adds nothing where a
 * scene does not use it. Colours are encoded sRGB from 0 to 1 throughout, and are not rounded here.
 */
@NullMarked
package cardioid.color.shade;

import org.jspecify.annotations.NullMarked;
