/**
 * What a picture shows, with no code that draws it: the immutable Scene and its parts, the catalogue of formulas, the
 * geometry between pixels and the plane, and tours. Also the samples that kernels hand to the colorizer, and the
 * observable ViewportModel that the window's controls share.
 */
@NullMarked
package cardioid.model;

import org.jspecify.annotations.NullMarked;
