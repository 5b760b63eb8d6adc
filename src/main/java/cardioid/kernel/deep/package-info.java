/** The kernel for views that doubles cannot resolve. Each pixel follows its difference from a reference orbit. To read
 * it in order, go by {@code orbit}, {@code skip} and {@code schedule}, then by what is plugged into those: {@code
 * power} or {@code graph}, and {@code minibrot}. See docs/numerics.md. */
@NullMarked
package cardioid.kernel.deep;

import org.jspecify.annotations.NullMarked;
