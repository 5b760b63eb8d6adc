/**
 * Numbers and small matrices that a double cannot hold, for their range or for their digits. Also what the fast loops
 * share: fused multiply-add, a quick logarithm and the loading of the Vector API.
 */
@NullMarked
package cardioid.math;

import org.jspecify.annotations.NullMarked;
