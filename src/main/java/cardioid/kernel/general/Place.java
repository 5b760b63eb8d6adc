package cardioid.kernel.general;

import cardioid.kernel.reference.Orbit;
import cardioid.kernel.reference.OrbitStep;

/** A position on a reference orbit. Lanes at one place move in lockstep. */
record Place(Orbit orbit, int position) {
    OrbitStep step() {
        return orbit.step(position);
    }

    Place after(int steps) {
        return new Place(orbit, position + steps);
    }

    /** Whether lanes may have just arrived here, and so must take a step before they are rebased again. */
    boolean isEntry() {
        return position <= orbit.first;
    }
}
