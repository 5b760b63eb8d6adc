package cardioid.kernel.plan;

import cardioid.kernel.lanes.Gatherers;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Tracking;
import cardioid.model.fractal.Formula;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * One run over each pixel's orbit. It ends where the host's orbits do. The guests' orbits end there too, or sooner.
 *
 * @param picture the view of the scene's own formula, with its true limit
 */
record Pass(KernelView picture, OrbitGroup host, List<Guest> guests) {
    /** Each group is the host or a guest of one of the passes. */
    static List<Pass> over(List<OrbitGroup> groups, KernelView picture) {
        List<OrbitGroup> waiting = new ArrayList<>(groups);
        List<Pass> passes = new ArrayList<>();
        while (!waiting.isEmpty()) {
            OrbitGroup host = waiting.remove(nextHost(waiting, picture));
            List<Guest> guests = new ArrayList<>();
            for (Iterator<OrbitGroup> others = waiting.iterator(); others.hasNext(); ) {
                Guest guest = Guest.of(others.next(), host, picture);
                if (guest != null) {
                    guests.add(guest);
                    others.remove();
                }
            }
            passes.add(new Pass(picture, host, guests));
        }
        return passes;
    }

    /** The place of the formula's own group, whose kernels are the fastest, or else of that with the widest radius. */
    private static int nextHost(List<OrbitGroup> groups, KernelView picture) {
        int best = 0;
        double widest = 0;
        for (int place = 0; place < groups.size() && groups.size() > 1; place++) {
            Formula formula = groups.get(place).formula();
            double norm = formula.equals(picture.formula())
                    ? Double.POSITIVE_INFINITY
                    : Guest.escapeNormOf(formula).orElse(0);
            if (norm > widest) {
                best = place;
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
            parts.add(guest.tallies());
        }
        return parts;
    }

    /** What its kernel has to follow. */
    KernelView view() {
        boolean slope = host.slope();
        for (Guest guest : guests) {
            slope |= guest.group().slope();
        }
        return new KernelView(
                host.formula(),
                picture.grid(),
                picture.limit() + spareSteps(),
                new Tracking(Gatherers.of(parts()), slope));
    }

    /** The steps by which its orbits are followed past the limit. */
    int spareSteps() {
        int spare = 0;
        for (Guest guest : guests) {
            spare = Math.max(spare, guest.spareSteps());
        }
        return spare;
    }

    /** Whether its kernel can write straight into the scene's samples, as for a plain picture. */
    boolean servesOnlyTheBottomLayer() {
        Member first = host.members().get(0);
        return guests.isEmpty() && host.members().size() == 1 && first.layer() == 0 && first.typed() == null;
    }
}
