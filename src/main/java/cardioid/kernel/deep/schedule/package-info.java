/** Decides what perturbed lanes do next: skip, step, change their orbit, or go on in a direct map. */
@NullMarked
package cardioid.kernel.deep.schedule;

import org.jspecify.annotations.NullMarked;
