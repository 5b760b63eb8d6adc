package cardioid.export.video;

import cardioid.math.FloatExp;
import cardioid.model.InvalidInputException;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/**
 * The path of a zoom video: key views from the home view to the target, each at most twice as narrow as the one
 * before and wholly inside it. Between two keys the view zooms at a steady rate about the point that they share.
 */
final class Dive {
    /** The target drifts to the middle of the picture over this many keys. */
    private static final int CENTRING_KEYS = 6;

    /** The factor by which the first key is widened, again and again, until each key holds the next. */
    private static final double WIDENING = 1.05;

    /** A part of a key's picture: its centre from the key's, and its width, all in widths of the key. */
    record Crop(double right, double up, double width) {}

    private final Viewport target;
    private final double aspect;
    private int lastKey;
    private double doublingsPerKey;

    /** Where the first key's centre lies from the target's, in widths of that key. */
    private double startRight;

    private double startUp;

    Dive(Scene scene, ImageSize size) {
        target = scene.viewport();
        aspect = (double) size.height() / size.width();
        Viewport home = scene.fractal().home();
        double re = home.centre().roughRe() - target.centre().roughRe();
        double im = home.centre().roughIm() - target.centre().roughIm();
        double widest = Viewport.MAX_WIDTH.doubleValue();
        double width = Math.max(home.width().doubleValue(), target.width().doubleValue() * WIDENING);
        // A target near the edge of the home view needs a wider start, or a key would stick out of the one before.
        for (; width <= widest; width *= WIDENING) {
            double doublings =
                    FloatExp.of(width).dividedBy(FloatExp.of(target.width())).log2();
            lastKey = (int) Math.ceil(doublings);
            doublingsPerKey = doublings / lastKey;
            startRight = target.axes().right(re, im) / width;
            startUp = target.axes().up(re, im) / width;
            if (IntStream.range(0, Math.min(lastKey, CENTRING_KEYS)).allMatch(this::holdsNextKey)) {
                return;
            }
        }
        throw new InvalidInputException("this view is too wide or too far out to dive to");
    }

    private boolean holdsNextKey(int key) {
        Crop next = crop(key, 1);
        double room = (1 - next.width) / 2;
        return Math.abs(next.right) <= room && Math.abs(next.up) <= room * aspect;
    }

    int lastKey() {
        return lastKey;
    }

    /** The share of the first key's offset from the target, in its own widths, that this key still has. */
    private double offCentre(int key) {
        double left = Math.max(0, 1 - (double) key / Math.min(lastKey, CENTRING_KEYS));
        return left * left;
    }

    Viewport keyView(int key) {
        if (key == lastKey) {
            return target;
        }
        double doublings = doublingsPerKey * (lastKey - key);
        FloatExp factor = FloatExp.twoToThe(doublings);
        BigDecimal width = target.width()
                .multiply(factor.toBigDecimal(), new MathContext(12))
                .min(Viewport.MAX_WIDTH);
        return target.withWidth(width).moved(startRight * offCentre(key), startUp * offCentre(key));
    }

    /** The part of the key that is in view a share of the way to the next key. */
    Crop crop(int key, double share) {
        double nextWidth = StrictMath.pow(2, -doublingsPerKey);
        double width = StrictMath.pow(nextWidth, share);
        double travel = (offCentre(key + 1) * nextWidth - offCentre(key)) * (1 - width) / (1 - nextWidth);
        return new Crop(startRight * travel, startUp * travel, width);
    }
}
