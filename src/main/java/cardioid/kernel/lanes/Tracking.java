package cardioid.kernel.lanes;

import cardioid.model.sample.LayerMeasures;

/** What lanes follow besides z. */
public record Tracking(OrbitStatistic statistic, boolean slope) {
    public static final Tracking NOTHING = new Tracking(NoStatistic.INSTANCE, false);

    public static Tracking of(LayerMeasures measures) {
        OrbitStatistic statistic = switch (measures.source()) {
            case COUNT, MAGNITUDE, TYPED -> NoStatistic.INSTANCE;
            case STRIPES -> StripeAverage.INSTANCE;
            case TRAP_POINT -> OrbitTrap.POINT;
            case TRAP_CROSS -> OrbitTrap.CROSS;
            case TRAP_CIRCLE -> OrbitTrap.CIRCLE;
        };
        return new Tracking(statistic, measures.slope());
    }
}
