/** What every kind of bilinear approximation (BLA) shares: the table over an orbit, and the allowance for errors. */
@NullMarked
package cardioid.kernel.bla;

import org.jspecify.annotations.NullMarked;
