/** Which of a formula's layers share an orbit, and the kernels that hand each layer its channels from that orbit. */
@NullMarked
package cardioid.kernel.plan;

import org.jspecify.annotations.NullMarked;
