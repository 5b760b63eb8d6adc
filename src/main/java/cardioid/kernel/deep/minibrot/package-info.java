/**
 * Lets lanes take a minibrot's whole period at a step. {@code MinibrotSearch} finds each {@code Copy} in a view, one of
 * three kinds of return gives its {@code ReturnStep}, and {@code MinibrotMap} compiles that.
 */
@NullMarked
package cardioid.kernel.deep.minibrot;

import org.jspecify.annotations.NullMarked;
