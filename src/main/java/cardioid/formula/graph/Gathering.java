package cardioid.formula.graph;

import java.util.List;

/**
 * How one of a colouring's tallies takes in the points of an orbit. Its nodes are real.
 *
 * @param term what it takes in at each point
 * @param fade the least share of a new term in a fading mean, and 0 for the other kinds
 */
public record Gathering(Kind kind, Node term, Node fade) {
    /** The inputs of the tallies that terms read: the number of points before this one, and the latest of those. */
    public static final String POINTS = Inputs.hidden("points");

    public static final String LATEST_RE = Inputs.hidden("latest re");
    public static final String LATEST_IM = Inputs.hidden("latest im");

    /** What the tally holds. */
    public enum Kind {
        SUM,
        FADING_MEAN,
        MIN,
        MAX,
        /** The step of the least term. */
        ARGMIN,
        /** The first term that is not 0. */
        FIRST,
        /** The last term that is not 0. */
        LAST,
        /** The last term, whatever it is. */
        LATEST,
        /** What another tally, whose input is the term, held a point earlier. */
        EARLIER
    }

    public Gathering(Kind kind, Node term) {
        this(kind, term, Node.ZERO);
    }

    public List<Node> roots() {
        return List.of(term, fade);
    }
}
