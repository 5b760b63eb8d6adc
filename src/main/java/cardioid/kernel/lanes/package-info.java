/**
 * What the escape-time kernels share. A lane is one pixel's orbit, and a row holds one quantity for all the lanes. Here
 * are the rows, the loops and compiled routines that run over them, and the statistics gathered along orbits.
 */
@NullMarked
package cardioid.kernel.lanes;

import org.jspecify.annotations.NullMarked;
