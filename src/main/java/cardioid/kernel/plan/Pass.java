package cardioid.kernel.plan;

import cardioid.kernel.lanes.Gatherers;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Tracking;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run over each pixel's orbit. It ends where the host's orbits do. The guests' orbits end there too, or sooner.
 *
 * @param picture the view of the scene's own formula, with its true limit
 */
record Pass(KernelView picture, OrbitGroup host, List<Guest> guests) {
    /** Each group is the host or a guest of one of the passes. */
    static List<Pass> over(List<OrbitGroup> groups, KernelView picture) {
        OrbitGroup host = groups.size() == 1 ? null : bestHost(groups);
        List<Pass> passes = new ArrayList<>();
        List<Guest> guests = new ArrayList<>();
        for (OrbitGroup group : groups) {
            if (group.equals(host)) {
                continue;
            }
            Guest guest = host == null ? null : Guest.of(group, host, picture);
            if (guest != null) {
                guests.add(guest);
            } else {
                passes.add(new Pass(picture, group, List.of()));
            }
        }
        if (host != null) {
            passes.add(new Pass(picture, host, guests));
        }
        return passes;
    }

    /** The one with the widest radius. A power map's own kernels will not do, as they keep no orbit's exact end. */
    private static @Nullable OrbitGroup bestHost(List<OrbitGroup> groups) {
        OrbitGroup best = null;
        double widest = 0;
        for (OrbitGroup group : groups) {
            double norm = Guest.escapeNormOf(group.formula()).orElse(0);
            if (norm > widest && group.formula().dynamics().powerMap() == null) {
                best = group;
                widest = norm;
            }
        }
        return best;
    }

    List<Member> members() {
        List<Member> members = new ArrayList<>(host.members());
        for (Guest guest : guests) {
            members.addAll(guest.group().members());
        }
        return members;
    }

    /** The host's come first, and then each guest's. */
    List<OrbitStatistic> parts() {
        List<OrbitStatistic> parts = new ArrayList<>(host.parts());
        for (Guest guest : guests) {
            parts.addAll(guest.partsInHost());
        }
        return parts;
    }

    /** What its kernel has to follow. */
    KernelView view() {
        boolean slope = host.slope();
        int spare = host.spareSteps();
        for (Guest guest : guests) {
            slope |= guest.group().slope();
            spare = Math.max(spare, guest.spareSteps());
        }
        return new KernelView(
                host.formula(), picture.grid(), picture.limit() + spare, new Tracking(Gatherers.of(parts()), slope));
    }

    /** Whether its kernel can write straight into the scene's samples, as for a plain picture. */
    boolean servesOnlyTheBottomLayer() {
        Member first = host.members().get(0);
        return guests.isEmpty() && host.members().size() == 1 && first.layer() == 0 && first.typed() == null;
    }
}
