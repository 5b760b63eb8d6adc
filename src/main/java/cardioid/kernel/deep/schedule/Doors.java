package cardioid.kernel.deep.schedule;

import cardioid.kernel.deep.orbit.Anchor;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.FloatExp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the direct maps that lanes can enter, and holds the lanes that have. One thread uses it at a time. */
final class Doors {
    /** Lanes rather skip than enter a map, if that takes them at least so many of its steps. */
    private static final int WORTH_SKIPPING = 32;

    /**
     * Lanes that a minibrot's map may soon turn out again take so many periods without it first. Going in and out costs
     * about as much, and by then they may be able to skip again.
     */
    private static final int PATIENCE = 6;

    private final Step.Traits traits;
    private final Stepper stepper;

    private final Map<DirectMap, DirectRun> runs = new HashMap<>();

    /** Those that hold lanes, in the order in which this batch filled them. */
    private final List<DirectRun> filled = new ArrayList<>();

    private List<Minibrots.Entrance> entrances = List.of();

    /** The greatest {@link Minibrots.Entrance#approach} among them. */
    private double approach;

    /** Whether one of them serves every lane that comes to it. */
    private boolean hasOpenEntrance;

    /** The doors of minibrots that lanes have come to since the last long skip. See {@link #PATIENCE}. */
    private int periodsWaited;

    Doors(Step.Traits traits, Stepper stepper) {
        this.traits = traits;
        this.stepper = stepper;
    }

    void clear() {
        runs.values().forEach(DirectRun::clear);
        filled.clear();
        periodsWaited = 0;
    }

    /** The group in hand is now on an orbit that has these. */
    void use(List<Minibrots.Entrance> ofOrbit) {
        entrances = ofOrbit;
        approach = 0;
        hasOpenEntrance = false;
        for (Minibrots.Entrance entrance : ofOrbit) {
            approach = Math.max(approach, entrance.approach());
            hasOpenEntrance |= entrance.leastFootprint() == 0;
        }
    }

    /** Whether the lanes are likely to enter a minibrot's map at one of its next doors. */
    boolean expectLanes() {
        return hasOpenEntrance || (periodsWaited > PATIENCE / 2 && !entrances.isEmpty());
    }

    /** Of the orbit's minibrots, or 0 if it has none. */
    int longestPeriod() {
        return entrances.isEmpty() ? 0 : entrances.get(0).map().period;
    }

    /** How many of these steps, which must lie in one block, lead no farther than a minibrot's next door. */
    int stepsToNext(Group group, int steps) {
        if (entrances.isEmpty()) {
            return steps;
        }
        OrbitSegment segment = group.segment();
        for (int step = 1; step < steps; step++) {
            if (isByAnchor(segment, group.position + step)) {
                return step;
            }
        }
        return steps;
    }

    private boolean isByAnchor(OrbitSegment segment, int position) {
        return segment.isWithin(position, approach) && segment.nearestAnchor(position) == anchor().number();
    }

    /** The anchor that the minibrots are around. The orbit must have some. */
    private Anchor anchor() {
        return Objects.requireNonNull(entrances.get(0).map().exit.orbit().anchor);
    }

    /**
     * Those at the group's position, from the longest period down. There are none where lanes join an orbit, since
     * that is also where they leave the maps.
     */
    List<Door> at(Group group) {
        List<Door> doors = toMinibrotsAt(group);
        Door direct = group.position > group.orbit.first ? stepper.directDoor(group) : null;
        return direct == null
                ? doors
                : Stream.concat(doors.stream(), Stream.of(direct)).toList();
    }

    List<Door> toMinibrotsAt(Group group) {
        return !entrances.isEmpty() && group.position > group.orbit.first && isByAnchor(group.segment(), group.position)
                ? toMinibrots(group.segment().parts(group.position, 0))
                : List.of();
    }

    /** For a group at the end of its orbit. */
    List<Door> atEnd(Group group) {
        Orbit.End end = Objects.requireNonNull(group.orbit.end);
        return !entrances.isEmpty() && anchor().equals(end.anchor()) ? toMinibrots(end.offset()) : List.of();
    }

    /** @param offset the reference's state less the anchor's */
    private List<Door> toMinibrots(List<FloatExp> offset) {
        List<Door> doors = new ArrayList<>();
        for (Minibrots.Entrance entrance : entrances) {
            doors.add(new Door(entrance.map(), offset, entrance.reach(), entrance.leastFootprint()));
        }
        return doors;
    }

    /** Those that lanes had better try than skip so many steps. */
    List<Door> worthTrying(List<Door> doors, int skippable, FloatExp smallestDelta) {
        if (doors.isEmpty()) {
            return doors;
        }
        List<Door> worth = new ArrayList<>();
        boolean anyWaitedFor = false;
        boolean anyInReach = false;
        for (Door door : doors) {
            boolean inReach = door.mayReach(smallestDelta);
            boolean pays = inReach && skippable / WORTH_SKIPPING < door.map().period;
            // The formula's own map has an endless reach, and lanes never wait for it.
            boolean waitedFor = door.leastFootprint() > 0 && Double.isFinite(door.reach());
            anyWaitedFor |= waitedFor;
            if (waitedFor && inReach) {
                anyInReach = true;
                periodsWaited = pays ? periodsWaited + 1 : 0;
                pays = periodsWaited > PATIENCE;
            }
            if (pays) {
                worth.add(door);
            }
        }
        // An inner minibrot that is out of reach does not end the wait for the one around it.
        if (anyWaitedFor && !anyInReach) {
            periodsWaited = 0;
        }
        return worth;
    }

    /** Whether {@link #admit} would take any lane. */
    static boolean wouldAdmit(List<Door> doors, DeltaLanes lanes, Group group) {
        for (Door door : doors) {
            if (door.find(lanes, group) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Takes each lane through the first door that lets it in. Gives whether there were any. */
    boolean admit(List<Door> doors, DeltaLanes lanes, Group group) {
        int before = lanes.count;
        for (Door door : doors) {
            int found = door.find(lanes, group);
            if (found > 0) {
                DirectRun run = runs.computeIfAbsent(door.map(), map -> new DirectRun(map, traits, stepper));
                if (run.size() == 0) {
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
