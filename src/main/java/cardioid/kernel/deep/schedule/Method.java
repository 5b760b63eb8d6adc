package cardioid.kernel.deep.schedule;

import cardioid.kernel.deep.orbit.Arithmetic;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;

/** What a kind of formula plugs into the kernel for one reference: the arithmetic of its orbits, and its step. */
public interface Method extends Arithmetic {
    Step stepFor(KernelView view, LaneMathSelector selector);
}
