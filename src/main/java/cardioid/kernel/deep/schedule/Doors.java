package cardioid.kernel.deep.schedule;

import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.FloatExp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the direct maps that lanes can enter, and holds the lanes that have. One thread uses it at a time. */
final class Doors {
    /** Lanes rather skip than enter a map, if that takes them at least so many of its steps. */
    private static final int WORTH_SKIPPING = 32;

    private final Step.Traits traits;
    private final Stepper stepper;

    private final Map<DirectMap, DirectRun> runs = new HashMap<>();

    /** Those that hold lanes, in the order in which this batch filled them. */
    private final List<DirectRun> filled = new ArrayList<>();

    private List<Minibrots.Entrance> entrances = List.of();

    /** The greatest {@link Minibrots.Entrance#approach} among them. */
    private double approach;

    Doors(Step.Traits traits, Stepper stepper) {
        this.traits = traits;
        this.stepper = stepper;
    }

    void clear() {
        filled.forEach(DirectRun::clear);
        filled.clear();
    }

    /** The group in hand is now on an orbit that has these. */
    void use(List<Minibrots.Entrance> ofOrbit) {
        entrances = ofOrbit;
        approach = 0;
        for (Minibrots.Entrance entrance : ofOrbit) {
            approach = Math.max(approach, entrance.approach());
        }
    }

    /** Of the orbit's minibrots, or 0 if it has none. */
    int longestPeriod() {
        return entrances.isEmpty() ? 0 : entrances.get(0).map().period;
    }

    /** How many of these steps, which must lie in one block, lead no farther than a minibrot's next door. */
    int stepsToNext(Group group, int steps) {
        for (int step = 1; step < steps && !entrances.isEmpty(); step++) {
            if (group.segment().isBackWithin(group.position + step, approach)) {
                return step;
            }
        }
        return steps;
    }

    /**
     * Those at the group's position, from the longest period down. There are none where lanes join an orbit, since
     * that is also where they leave the maps.
     */
    List<Door> at(Group group) {
        if (group.position <= group.orbit.first) {
            return List.of();
        }
        List<Door> doors = !entrances.isEmpty() && group.segment().isBackWithin(group.position, approach)
                ? toMinibrots(group.segment().parts(group.position, 0))
                : List.of();
        Door direct = stepper.directDoor(group);
        return direct == null
                ? doors
                : Stream.concat(doors.stream(), Stream.of(direct)).toList();
    }

    /** @param offset the reference's state less its orbit's anchor */
    List<Door> toMinibrots(List<FloatExp> offset) {
        List<Door> doors = new ArrayList<>();
        for (Minibrots.Entrance entrance : entrances) {
            doors.add(new Door(entrance.map(), offset, entrance.reach(), entrance.leastFootprint()));
        }
        return doors;
    }

    /** Whether any lane would enter a minibrot's map, though it could skip so many steps. */
    boolean wouldAdmitToMinibrot(List<Door> doors, DeltaLanes lanes, Group group, int skippable) {
        for (Door door : doors) {
            if (door.map().exit.orbit() == group.orbit && pays(door, skippable) && door.find(lanes, group) > 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean pays(Door door, int skippable) {
        return skippable / WORTH_SKIPPING < door.map().period;
    }

    /** Takes the lanes that had better enter than skip so many steps. Gives whether there were any. */
    boolean admit(List<Door> doors, DeltaLanes lanes, Group group, int skippable) {
        int before = lanes.count;
        for (Door door : doors) {
            int found = pays(door, skippable) ? door.find(lanes, group) : 0;
            if (found > 0) {
                DirectRun run = runs.computeIfAbsent(door.map(), map -> new DirectRun(map, traits, stepper));
                if (run.isEmpty()) {
                    filled.add(run);
                }
                run.admit(lanes, found, group, door.offset());
                lanes.removeFound(found);
            }
        }
        return lanes.count < before;
    }

    /** Of those that hold lanes, the one with the longest period. Its lanes may yet join those of the others. */
    @Nullable
    DirectRun takeNext() {
        DirectRun next = null;
        for (DirectRun run : filled) {
            next = next == null || run.map.period > next.map.period ? run : next;
        }
        filled.remove(next);
        return next;
    }
}
