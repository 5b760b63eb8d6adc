package cardioid.kernel.deep.schedule;

import cardioid.kernel.deep.orbit.Orbit;
import java.util.List;

/** The minibrots whose periods lanes may take at a step. */
public interface Minibrots {
    Minibrots NONE = orbit -> List.of();

    /**
     * The door into a minibrot's map, wherever the orbit comes back to its anchor.
     *
     * @param approach the squared distance from the anchor within which that is worth a look
     * @param reach see {@link Door}
     * @param leastFootprint see {@link Door}
     */
    record Entrance(DirectMap map, double approach, double reach, double leastFootprint) {}

    /** Those around the one anchor that the orbit keeps coming back to, from the longest period down. */
    List<Entrance> around(Orbit orbit);
}
