package cardioid.kernel.deep.schedule;

import cardioid.kernel.deep.orbit.Orbit;

/** Where lanes stand: a position of a reference orbit, with δ in units of 2^unit. */
public record Place(Orbit orbit, int position, long unit) {
    /** Whether it is where rebased lanes join the orbit, so that more of them are likely to come. */
    public boolean isEntry() {
        return position <= orbit.first;
    }
}
