package cardioid.formula;

/** Complex arithmetic as a textbook has it, on Java's own functions. It shares nothing with the product. */
public record Plain(double re, double im) {
    public static final Plain ONE = new Plain(1, 0);
    public static final Plain I = new Plain(0, 1);

    public static Plain real(double value) {
        return new Plain(value, 0);
    }

    public Plain plus(Plain o) {
        return new Plain(re + o.re, im + o.im);
    }

    public Plain minus(Plain o) {
        return new Plain(re - o.re, im - o.im);
    }

    public Plain times(Plain o) {
        return new Plain(re * o.re - im * o.im, re * o.im + im * o.re);
    }

    public Plain times(double factor) {
        return new Plain(re * factor, im * factor);
    }

    public Plain over(Plain o) {
        double norm = o.re * o.re + o.im * o.im;
        return new Plain((re * o.re + im * o.im) / norm, (im * o.re - re * o.im) / norm);
    }

    public double abs() {
        return Math.hypot(re, im);
    }

    public double arg() {
        return Math.atan2(im + 0.0, re);
    }

    public Plain exp() {
        return new Plain(Math.cos(im), Math.sin(im)).times(Math.exp(re));
    }

    public Plain log() {
        return new Plain(Math.log(abs()), arg());
    }

    public Plain pow(Plain power) {
        return abs() == 0 ? this : log().times(power).exp();
    }

    public Plain sqrt() {
        return new Plain(Math.cos(arg() / 2), Math.sin(arg() / 2)).times(Math.sqrt(abs()));
    }

    public Plain sin() {
        return new Plain(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im));
    }

    public Plain cos() {
        return new Plain(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im));
    }

    public Plain sinh() {
        return new Plain(Math.sinh(re) * Math.cos(im), Math.cosh(re) * Math.sin(im));
    }

    public Plain cosh() {
        return new Plain(Math.cosh(re) * Math.cos(im), Math.sinh(re) * Math.sin(im));
    }

    public Plain asin() {
        return I.times(this).plus(ONE.minus(times(this)).sqrt()).log().over(I);
    }

    public Plain atan() {
        return ONE.plus(I.times(this))
                .log()
                .minus(ONE.minus(I.times(this)).log())
                .over(I)
                .times(0.5);
    }
}
