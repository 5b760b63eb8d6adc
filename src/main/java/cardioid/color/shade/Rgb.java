package cardioid.color.shade;

import cardioid.formula.code.Code;
import cardioid.formula.code.Lookup;
import cardioid.formula.code.Value;

/** A colour in a routine, as encoded sRGB from 0 to 1. */
record Rgb(Value red, Value green, Value blue) {
    /** One of the routine's uniforms, from 0xRRGGBB. */
    static Rgb uniform(Code code, int rgb) {
        return new Rgb(
                code.uniform((rgb >> 16 & 0xFF) / 255.0),
                code.uniform((rgb >> 8 & 0xFF) / 255.0),
                code.uniform((rgb & 0xFF) / 255.0));
    }

    static Rgb grey(Value level) {
        return new Rgb(level, level, level);
    }

    Rgb plus(Rgb other) {
        return new Rgb(red.plus(other.red), green.plus(other.green), blue.plus(other.blue));
    }

    Rgb minus(Rgb other) {
        return new Rgb(red.minus(other.red), green.minus(other.green), blue.minus(other.blue));
    }

    Rgb times(Value factor) {
        return new Rgb(red.times(factor), green.times(factor), blue.times(factor));
    }

    Rgb times(Rgb other) {
        return new Rgb(red.times(other.red), green.times(other.green), blue.times(other.blue));
    }

    Rgb lookUp(Lookup table) {
        return new Rgb(red.lookUp(table), green.lookUp(table), blue.lookUp(table));
    }

    /** With each part brought into the range from 0 to 1. */
    Rgb clipped() {
        Value zero = red.code().constant(0);
        Value one = red.code().constant(1);
        return new Rgb(
                red.max(zero).min(one), green.max(zero).min(one), blue.max(zero).min(one));
    }

    Value lowest() {
        return red.min(green).min(blue);
    }

    Value highest() {
        return red.max(green).max(blue);
    }

    /** How bright it looks, by the weights of the W3C's blend modes. */
    Value luminosity() {
        return red.times(0.3).plus(green.times(0.59)).plus(blue.times(0.11));
    }

    Rgb toward(Rgb other, Value share) {
        return share.is(1) ? other : plus(other.minus(this).times(share));
    }

    /** Mixed with black by an amount down to −1, or with the highlight by an amount up to 1. */
    Rgb shaded(Value amount, Rgb highlight) {
        Code code = amount.code();
        return times(code.constant(1).minus(amount.abs())).plus(highlight.times(amount.max(code.constant(0))));
    }

    /** This colour, but the other where the condition is not 0. */
    Rgb unless(Value condition, Rgb other) {
        return new Rgb(
                condition.select(other.red, red),
                condition.select(other.green, green),
                condition.select(other.blue, blue));
    }
}
