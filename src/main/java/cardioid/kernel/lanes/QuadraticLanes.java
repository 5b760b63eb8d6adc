package cardioid.kernel.lanes;

/** The rows of some lanes that follow z² + c in plain doubles. */
public final class QuadraticLanes {
    /** Steps between two marks. From within the escape radius, |z|² cannot overflow in so many. */
    public static final int STRIDE = 4;

    public final Lanes all;
    public final double[] x;
    public final double[] y;
    public final double[] cx;
    public final double[] cy;

    /** The least {@link EscapeMark} of the last burst. It does not move with its lane. */
    public final long[] marks = new long[Lanes.CAPACITY];

    /** For the array loops: z as it was after each stride, as re and im. */
    final double[][] history = new double[2 * 4][Lanes.CAPACITY];

    /** Each pair is re and im. */
    public QuadraticLanes(Lanes all, double[][] z, double[][] c) {
        this.all = all;
        x = z[0];
        y = z[1];
        cx = c[0];
        cy = c[1];
    }
}
