package cardioid.kernel.deep.graph;

/** Why a lane leaves its group after a step. The numbers are those of its row, where 0 means that it stays. */
final class Alarm {
    /** Its numbers may have left a double's range, so it takes the step again in wide numbers. */
    static final int OUT_OF_RANGE = 1;

    /** The step has cost it digits that it would have kept on an anchor's orbit, where it takes the step again. */
    static final int REBASE = 2;

    /** Its error has come to matter. Only another reference can mend that. */
    static final int GLITCH = 3;

    /** An exit has stopped it. */
    static final int EXIT = 4;

    private Alarm() {}
}
