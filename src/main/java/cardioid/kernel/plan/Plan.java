package cardioid.kernel.plan;

import cardioid.formula.graph.ColorRule;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.KernelChain;
import cardioid.kernel.batch.PooledKernel;
import cardioid.kernel.direct.DirectCode;
import cardioid.kernel.direct.MagnitudeKernel;
import cardioid.kernel.direct.PixelPlacer;
import cardioid.kernel.lanes.CycleLength;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Tracking;
import cardioid.kernel.source.KernelRequest;
import cardioid.kernel.typed.TypedTallies;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.sample.Channel;
import cardioid.model.sample.LayerMeasures;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** How the channels of the layers that draw one formula are filled, with as few passes over the orbits as may be. */
public final class Plan {
    /** Gives the kernel that follows a view's orbits. */
    public interface Orbits {
        Kernel kernelFor(KernelView view);
    }

    private final Formula formula;
    private final KernelRequest request;

    /** Of the formula itself, with nothing gathered. */
    private final KernelView view;

    private final List<Pass> passes;
    private final List<InsidePass> insidePasses;

    public Plan(Formula formula, KernelRequest request) {
        this.formula = formula;
        this.request = request;
        view = new KernelView(formula, request.grid(), request.limit(), Tracking.NOTHING);
        passes = Pass.over(groups(), view);
        insidePasses = layersThatFill(Channel.VALUE).isEmpty()
                ? List.of()
                : InsidePass.of(layersThatFill(Channel.VALUE), request.measures(), view);
    }

    private List<OrbitGroup> groups() {
        Map<Formula, List<Member>> members = new LinkedHashMap<>();
        for (int layer : request.layers()) {
            if (request.measures().fillsAny(layer)) {
                Member member = memberOf(layer);
                Coloring coloring = member.measures().coloring();
                boolean stopsItself = member.measures().bailout() != null;
                Formula iterated = coloring != null && stopsItself ? formula.stoppingFor(coloring.rule()) : formula;
                members.putIfAbsent(iterated, new ArrayList<>());
                Objects.requireNonNull(members.get(iterated)).add(member);
            }
        }
        List<OrbitGroup> groups = new ArrayList<>();
        for (Map.Entry<Formula, List<Member>> group : members.entrySet()) {
            groups.add(new OrbitGroup(group.getKey(), group.getValue()));
        }
        return groups;
    }

    private Member memberOf(int layer) {
        LayerMeasures measures = request.measures().layer(layer);
        Coloring coloring = measures.coloring();
        ColorRule.Part typed = coloring != null && request.measures().fills(layer, Channel.VALUE)
                ? coloring.rule().outside()
                : null;
        OrbitStatistic statistic = typed != null && !typed.tallies().isEmpty()
                ? new TypedTallies(typed, view)
                : Tracking.of(measures).statistic();
        boolean slope = measures.slope() || (typed != null && typed.reads(ColorRule.DISTANCE));
        return new Member(layer, measures, statistic, typed, slope);
    }

    private List<Integer> layersThatFill(Channel channel) {
        List<Integer> layers = new ArrayList<>();
        for (int layer : request.layers()) {
            if (request.measures().fills(layer, channel)) {
                layers.add(layer);
            }
        }
        return layers;
    }

    /** The formulas whose orbits it follows. */
    public Set<Formula> iterated() {
        Set<Formula> iterated = new HashSet<>();
        for (Pass pass : passes) {
            iterated.add(pass.view().formula());
            iterated.add(Radii.quickest(pass.view(), formula).formula());
        }
        for (InsidePass pass : insidePasses) {
            iterated.add(pass.formula());
        }
        if (!layersThatFill(Channel.PERIOD).isEmpty()) {
            iterated.add(formula);
        }
        return iterated;
    }

    /** For a deep view this computes the reference orbits. */
    public Kernel kernel(Orbits orbits) {
        List<Kernel> kernels = new ArrayList<>();
        for (Pass pass : passes) {
            kernels.add(kernelOf(pass, orbits));
        }
        for (InsidePass pass : insidePasses) {
            kernels.add(pass.kernel(orbits, request.selector()));
        }
        if (!layersThatFill(Channel.PERIOD).isEmpty()) {
            kernels.add(periods(orbits));
        }
        for (int layer : layersThatFill(Channel.VALUE)) {
            if (request.measures().layer(layer).source() == ColorSource.MAGNITUDE) {
                kernels.add(magnitudes(layer));
            }
        }
        return KernelChain.of(kernels);
    }

    private Kernel kernelOf(Pass pass, Orbits orbits) {
        KernelView followed = Radii.quickest(pass.view(), formula);
        Kernel follower = orbits.kernelFor(followed);
        Kernel kernel = pass.servesOnlyTheBottomLayer() ? follower : PassKernel.of(pass, follower, request.selector());
        List<Integer> rising = new ArrayList<>();
        for (Member member : pass.members()) {
            if (request.measures().fills(member.layer(), Channel.RISE_RIGHT)) {
                rising.add(member.layer());
            }
        }
        int width = view.grid().size().width();
        return rising.isEmpty()
                ? kernel
                : new PooledKernel(() -> new RiseKernel(kernel, rising, request.measures(), width));
    }

    private Kernel periods(Orbits orbits) {
        Kernel cycles = orbits.kernelFor(
                new KernelView(formula, view.grid(), view.limit(), new Tracking(CycleLength.INSTANCE, false)));
        return new PeriodKernel(cycles, layersThatFill(Channel.PERIOD));
    }

    private Kernel magnitudes(int layer) {
        DirectCode code = new DirectCode(view, request.selector());
        PixelPlacer placer = new PixelPlacer(view.grid());
        int steps = request.measures().layer(layer).magnitudeSteps();
        return new PooledKernel(() -> new MagnitudeKernel(code, placer, steps, layer));
    }
}
