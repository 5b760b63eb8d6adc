package cardioid.kernel.typed;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.formula.graph.ColorRule;
import cardioid.formula.graph.Gathering;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Program;
import cardioid.kernel.lanes.ColoringInputs;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.PointTally;
import cardioid.kernel.lanes.StretchJoiner;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PixelGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tallies of a typed colouring. Two are equal if they gather the same, so it leaves out all that its terms do not
 * read, and a reference's tables serve from view to view.
 */
public final class TypedTallies implements OrbitStatistic {
    /**
     * The points of a view's pixels, as doubles have them.
     *
     * @param spread none is farther than this from the centre
     */
    record Pixels(Point centre, double spread) {
        static final Pixels UNREAD = new Pixels(Point.ZERO, 0);

        /** Below this share of the centre, the rounding of c is all that differs. */
        private static final double ROUNDING = 0x1p-53;

        static Pixels of(PixelGrid grid) {
            Point centre = grid.viewport().centre().rough();
            double radius = grid.radius().toDouble();
            return new Pixels(
                    centre, radius <= ROUNDING * centre.abs() ? 0 : 2 * Math.scalb(1.0, Math.getExponent(radius)));
        }
    }

    private record Key(ColorRule.Part part, Formula formula, int limit, Pixels pixels) {}

    private final Key key;
    private final boolean allowsBla;
    private final boolean outgrowsDoubles;
    private final @Nullable Lift lift;

    /** Made when a deep view first needs it. */
    private volatile @Nullable StretchLayout layout;

    public TypedTallies(ColorRule.Part part, KernelView picture) {
        Set<String> read = Graphs.inputsOf(part.steps());
        Formula formula = picture.formula();
        boolean readsPixel = read.contains(Inputs.C) || read.contains(Inputs.FIRST_Z);
        key = new Key(
                part.talliesAlone(),
                formula,
                read.contains(Inputs.LIMIT) ? picture.limit() : 0,
                readsPixel ? Pixels.of(picture.grid()) : Pixels.UNREAD);
        // The step of a minimum jumps where two terms tie. And the spread tells nothing of what is mapped from a pixel.
        boolean readsMapped = readsPixel
                && key.pixels.spread > 0
                && (formula.plane() != null || (read.contains(Inputs.FIRST_Z) && startFollowsC(formula)));
        allowsBla = !readsMapped && part.gatherings().stream().noneMatch(each -> each.kind() == Gathering.Kind.ARGMIN);
        outgrowsDoubles = picture.grid().finestSpacing().exponent() < TypedSteps.LOG2_OF_SMALLEST_POINT;
        // The inside may read its last points, which must not be lifted.
        lift = outgrowsDoubles && formula.dynamics().powerMap() != null && !part.endsAtLimit() ? Lift.of(this) : null;
    }

    private static boolean startFollowsC(Formula formula) {
        return !formula.isJulia()
                && formula.start() == null
                && Graphs.inputsOf(List.of(formula.dynamics().firstZ())).contains(Inputs.C);
    }

    /** Whether an orbit of the view may pass 0 so closely that its terms would go wrong in doubles. */
    public boolean needsWideNumbers() {
        return outgrowsDoubles && lift == null;
    }

    @Nullable
    Lift lift() {
        return lift;
    }

    ColorRule.Part part() {
        return key.part;
    }

    Formula formula() {
        return key.formula;
    }

    int limit() {
        return key.limit;
    }

    Pixels pixels() {
        return key.pixels;
    }

    @Override
    public int tallyCount() {
        return part().tallies().size();
    }

    @Override
    public List<Value> observe(List<Value> before, Sighting point) {
        Code code = point.scale().code();
        List<Program.Variable> tallies = part().tallies();
        Map<String, Complex> inputs = ColoringInputs.of(part(), formula(), code);
        ColoringInputs.addStart(formula(), point.pixel(), inputs);
        Value scale = lift == null ? point.scale() : point.scale().max(code.constant(Lift.SIZE));
        inputs.put(Program.Z, point.z().times(scale));
        inputs.put(Inputs.LIMIT, Complex.of(code.uniform(limit())));
        for (int tally = 0; tally < tallies.size(); tally++) {
            inputs.put(tallies.get(tally).name(), Complex.of(before.get(tally)));
        }
        Lowering lowering = new Lowering(code, inputs);
        List<Value> next = new ArrayList<>();
        WholeAngles.in(part().steps(), this)
                .forEach(step -> next.add(lowering.of(step).re()));
        for (int tally = 0; lift != null && !point.scale().is(1) && tally < next.size(); tally++) {
            int degree = lift.degrees().get(tally);
            if (degree > 0) {
                Value shrinking =
                        Complex.of(point.scale().over(scale)).toThe(degree).re();
                next.set(tally, extreme(tally, before.get(tally), shrinking, lowering));
            }
        }
        return next;
    }

    /** The next value of a min or a max whose term is multiplied by a factor. The first term is always taken. */
    private Value extreme(int tally, Value kept, Value factor, Lowering lowering) {
        Gathering gathering = part().gatheringsToRun().get(tally);
        Value term = lowering.of(gathering.term()).re().times(factor);
        Value better =
                gathering.kind() == Gathering.Kind.MIN ? term.ifLess(kept, term, kept) : kept.ifLess(term, term, kept);
        return lowering.of(Node.input(Gathering.POINTS)).re().select(better, term);
    }

    @Override
    public boolean allowsBla() {
        return allowsBla;
    }

    /** Threads that race to make it make the same. */
    private StretchLayout layout() {
        StretchLayout known = layout;
        if (known == null) {
            known = new StretchLayout(this);
            layout = known;
        }
        return known;
    }

    @Override
    public int stretchSize() {
        return allowsBla ? layout().size : tallyCount();
    }

    @Override
    public PointTally newPointTally() {
        return allowsBla ? new TypedSteps(this, layout()) : OrbitStatistic.super.newPointTally();
    }

    @Override
    public boolean readsNeighbours() {
        return allowsBla && layout().readsPrevious;
    }

    @Override
    public double[] join(double[] first, double[] second, int secondLength) {
        return allowsBla ? layout().join(first, second) : second;
    }

    @Override
    public StretchJoiner newJoiner(LaneMathSelector selector) {
        return allowsBla ? new TypedJoiner(this, layout(), selector) : OrbitStatistic.super.newJoiner(selector);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypedTallies tallies && key.equals(tallies.key) && Objects.equals(lift, tallies.lift);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
