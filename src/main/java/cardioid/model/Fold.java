package cardioid.model;

/** What a formula does to z before it raises it to a power. */
public enum Fold implements Named {
    MANDELBROT("Mandelbrot", false, 1),
    BURNING_SHIP("Burning Ship", true, 1),
    TRICORN("Tricorn", false, -1);

    private final String title;
    private final boolean absolute;
    private final int imSign;

    Fold(String title, boolean absolute, int imSign) {
        this.title = title;
        this.absolute = absolute;
        this.imSign = imSign;
    }

    @Override
    public String title() {
        return title;
    }

    /** Whether both parts lose their signs. */
    public boolean isAbsolute() {
        return absolute;
    }

    /** The factor of the imaginary part, applied after that. */
    public int imSign() {
        return imSign;
    }

    public double re(double re) {
        return absolute ? Math.abs(re) : re;
    }

    public double im(double im) {
        return imSign * re(im);
    }
}
