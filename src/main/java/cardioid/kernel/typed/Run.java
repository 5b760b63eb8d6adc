package cardioid.kernel.typed;

import cardioid.formula.graph.Gathering;

/**
 * How a tally takes in a run of terms at once. A run is two numbers side by side: a value, and a weight that is 0 if
 * the run changes nothing. Adding x to each of its terms adds x times the weight to its value.
 */
enum Run {
    /** The total of the terms, and their number. */
    SUM,
    /** The same, for a tally that holds the average. */
    MEAN,
    /** The tally becomes (1 − weight)·tally + value. */
    BLEND,
    MIN,
    MAX,
    FIRST,
    LAST,
    LATEST;

    static final int SIZE = 2;

    static Run of(Gathering.Kind kind) {
        return switch (kind) {
            case SUM -> SUM;
            case FADING_MEAN -> BLEND;
            case MIN -> MIN;
            case MAX -> MAX;
            case FIRST -> FIRST;
            case LAST -> LAST;
            case LATEST -> LATEST;
            case ARGMIN, EARLIER -> throw new IllegalArgumentException(kind + " has no runs of its own");
        };
    }

    /** Whether every term has a part in the tally, and not just one that is picked. */
    boolean adds() {
        return this == SUM || this == MEAN || this == BLEND;
    }

    /** Writes the run of one term, which has this share of a blend. */
    void single(double term, double share, double[] runs, int at) {
        boolean isPassedOver = switch (this) {
            case MIN, MAX -> Double.isNaN(term);
            case FIRST, LAST -> term == 0;
            default -> false;
        };
        double weight = this == BLEND ? share : 1;
        runs[at] = isPassedOver ? 0 : term * weight;
        runs[at + 1] = isPassedOver ? 0 : weight;
    }

    /** Makes the run in the array longer by the given one. */
    void append(double[] runs, int at, double value, double weight) {
        double before = runs[at + 1];
        if (weight != 0) {
            runs[at] = before == 0 ? value : this == MEAN ? runs[at] + value : after(runs[at], value, weight, 0);
            runs[at + 1] = switch (this) {
                case SUM, MEAN -> before + weight;
                case BLEND -> before * (1 - weight) + weight;
                default -> 1;
            };
        }
    }

    /** A tally of so many points, after a run whose weight is not 0. */
    double after(double tally, double value, double weight, double points) {
        return switch (this) {
            case SUM -> tally + value;
            case MEAN -> (tally * points + value) / (points + weight);
            case BLEND -> tally * (1 - weight) + value;
            case MIN -> value < tally ? value : tally;
            case MAX -> value > tally ? value : tally;
            case FIRST -> tally != 0 ? tally : value;
            case LAST, LATEST -> value;
        };
    }
}
