/**
 * Turns samples into pixels: the built-in palettes, their blending in Oklab, the mappings from a value to a place in
 * the palette, and lighting. Colours are sRGB, packed as 0xRRGGBB.
 */
@NullMarked
package cardioid.color;

import org.jspecify.annotations.NullMarked;
