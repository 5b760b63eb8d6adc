package cardioid.color.shade;

import cardioid.formula.code.Code;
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
