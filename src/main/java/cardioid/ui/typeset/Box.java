package cardioid.ui.typeset;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;

/**
 * A piece of set mathematics: ink to fill, whose origin is at the left end of its baseline. Lengths are in ems, and y
 * points down.
 */
record Box(Shape ink, double width, double ascent, double descent) {
    /** How far above the baseline a minus sign and a fraction bar lie. */
    private static final double AXIS = 0.3;

    private static final double RULE = 0.055;
    private static final double GAP = 0.13;
    private static final double SCRIPT_SCALE = 0.72;

    /** Glyphs are taken at this size, where their advances are not rounded to any effect. */
    private static final int FONT_SIZE = 100;

    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    static Box space(double width) {
        return new Box(new Path2D.Double(), width, 0, 0);
    }

    static Box upright(String text) {
        return text(text, Font.PLAIN);
    }

    static Box italic(String text) {
        return text(text, Font.ITALIC);
    }

    private static Box text(String text, int style) {
        GlyphVector glyphs = new Font(Font.SERIF, style, FONT_SIZE).createGlyphVector(UNHINTED, text);
        double width = Math.max(
                glyphs.getLogicalBounds().getWidth(), glyphs.getVisualBounds().getMaxX());
        return new Box(glyphs.getOutline(), width, 0.75 * FONT_SIZE, 0.22 * FONT_SIZE).scaled(1.0 / FONT_SIZE);
    }

    static Box row(Box... boxes) {
        return row(List.of(boxes));
    }

    static Box row(List<Box> boxes) {
        Path2D ink = new Path2D.Double();
        double width = 0;
        double ascent = 0;
        double descent = 0;
        for (Box box : boxes) {
            ink.append(box.moved(width, 0).ink, false);
            width += box.width;
            ascent = Math.max(ascent, box.ascent);
            descent = Math.max(descent, box.descent);
        }
        return new Box(ink, width, ascent, descent);
    }

    Box scaled(double factor) {
        Shape shape = AffineTransform.getScaleInstance(factor, factor).createTransformedShape(ink);
        return new Box(shape, width * factor, ascent * factor, descent * factor);
    }

    Box moved(double right, double down) {
        Shape shape = AffineTransform.getTranslateInstance(right, down).createTransformedShape(ink);
        return new Box(shape, width + right, ascent - down, descent + down);
    }

    /** Both at the same origin. */
    Box overlaid(Box other) {
        Path2D both = new Path2D.Double(ink);
        both.append(other.ink, false);
        return new Box(
                both, Math.max(width, other.width), Math.max(ascent, other.ascent), Math.max(descent, other.descent));
    }

    private static Box stroke(Shape path, double width) {
        // The stroker works in floats with a fixed tolerance, which suits pixels and not ems.
        Shape large = AffineTransform.getScaleInstance(FONT_SIZE, FONT_SIZE).createTransformedShape(path);
        Shape ink = new BasicStroke((float) (RULE * FONT_SIZE), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
                .createStrokedShape(large);
        Box box = new Box(
                ink,
                width * FONT_SIZE,
                -ink.getBounds2D().getMinY(),
                ink.getBounds2D().getMaxY());
        return box.scaled(1.0 / FONT_SIZE);
    }

    Box toThe(Box exponent) {
        Box small = exponent.scaled(SCRIPT_SCALE);
        return row(this, small.moved(0.04, -Math.max(ascent - 0.33, small.descent + 0.22)));
    }

    Box withSubscript(Box subscript) {
        return row(this, subscript.scaled(SCRIPT_SCALE).moved(0, 0.2));
    }

    Box over(Box divisor) {
        double span = Math.max(width, divisor.width) + 2 * GAP;
        return stroke(new Line2D.Double(GAP / 2, -AXIS, span - GAP / 2, -AXIS), span)
                .overlaid(moved((span - width) / 2, -AXIS - GAP / 2 - descent))
                .overlaid(divisor.moved((span - divisor.width) / 2, -AXIS + GAP + divisor.ascent));
    }

    Box overlined() {
        return overlaid(stroke(new Line2D.Double(0.05, -ascent, width, -ascent), width));
    }

    Box underRoot() {
        double top = -ascent - GAP;
        Path2D sign = new Path2D.Double();
        sign.moveTo(0.05, descent - 0.42);
        sign.lineTo(0.18, descent - 0.5);
        sign.lineTo(0.36, descent - 0.05);
        sign.lineTo(0.62, top);
        sign.lineTo(0.72 + width, top);
        return stroke(sign, 0.8 + width).overlaid(moved(0.66, 0));
    }

    Box inBars() {
        Box bar = stroke(new Line2D.Double(0.15, -ascent - 0.03, 0.15, descent + 0.03), 0.3);
        return row(bar, this, bar);
    }

    Box inBrackets() {
        double bulge = Math.min(0.3, 0.13 + 0.06 * (ascent + descent));
        return row(bracket(0.08 + bulge, 0.08 - bulge, bulge), this, bracket(0.08, 0.08 + 2 * bulge, bulge));
    }

    /** An arc as tall as this box, from the x of its tips toward that of its control point. */
    private Box bracket(double tips, double control, double bulge) {
        Path2D arc = new Path2D.Double();
        arc.moveTo(tips, -ascent - 0.03);
        arc.quadTo(control, (descent - ascent) / 2, tips, descent + 0.03);
        return stroke(arc, bulge + 0.16);
    }
}
