/** Finds the minibrots whose period is one small map in a view, so that lanes take a period at a step. */
@NullMarked
package cardioid.kernel.deep.minibrot;

import org.jspecify.annotations.NullMarked;
