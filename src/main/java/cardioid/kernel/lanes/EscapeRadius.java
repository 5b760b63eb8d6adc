package cardioid.kernel.lanes;

import cardioid.model.fractal.Formula;

/**
 * Where a colouring ends the orbits of a power map. No orbit of the view comes back from there, so the steps need no
 * test, and only the finisher looks for the first point past it.
 *
 * @param norm the least |z|² that ends an orbit
 * @param speltOut the power map with that test in its text, which has the same orbits and the same counts
 */
public record EscapeRadius(double norm, Formula speltOut) {}
