package cardioid.export.video;

import cardioid.color.encode.ColorRow;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.LightRow;
import cardioid.model.InvalidInputException;
import cardioid.model.view.ImageSize;
import cardioid.render.live.Display;
import cardioid.render.tour.Timeline;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Draws a tour's caption near the foot of a picture, at a size that follows the picture's. */
public final class Captions {
    /** The font size, as a share of the picture's height, or of 3/4 of its width if that is less. */
    private static final double LETTERS = 1 / 30.0;

    /** The longest line, as a share of the picture's width. */
    private static final double LINE = 0.8;

    private Captions() {}

    public static void paint(Graphics2D g, Timeline.Caption caption, int width, int height) {
        float size = (float) Math.max(6, LETTERS * Math.min(height, 0.75 * width));
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        AttributedString text = new AttributedString(
                caption.text(), Map.of(TextAttribute.FAMILY, Font.SANS_SERIF, TextAttribute.SIZE, size));
        LineBreakMeasurer breaker = new LineBreakMeasurer(text.getIterator(), g.getFontRenderContext());
        List<TextLayout> lines = new ArrayList<>();
        while (breaker.getPosition() < caption.text().length()) {
            lines.add(breaker.nextLayout((float) (LINE * width)));
        }
        // The margins and the line spacing are multiples of the font size.
        double plateWidth =
                lines.stream().mapToDouble(TextLayout::getVisibleAdvance).max().orElse(0) + 1.6 * size;
        double plateHeight = (1.3 * lines.size() + 0.8) * size;
        double top = height - 1.2 * size - plateHeight;
        g.setColor(new Color(0, 0, 0, (float) (0.7 * caption.opacity())));
        g.fill(new RoundRectangle2D.Double((width - plateWidth) / 2, top, plateWidth, plateHeight, size, size));
        g.setColor(new Color(1, 1, 1, (float) caption.opacity()));
        for (int i = 0; i < lines.size(); i++) {
            TextLayout line = lines.get(i);
            line.draw(g, (width - line.getVisibleAdvance()) / 2, (float) (top + 1.3 * size * (i + 1) + 0.1 * size));
        }
    }

    /** Into a finished frame. The fade is one between the frame without the caption and with it, in linear light. */
    static void paint(int[] pixels, ImageSize size, Encoder encoder, Timeline.Caption caption) {
        int width = size.width();
        int[] overlay = overlayOf(caption.text(), size);
        ColorRow colors = new ColorRow(width);
        LightRow light = new LightRow(width, encoder.hasAlpha());
        float[] weights = new float[width];
        for (int y = 0; y < size.height(); y++) {
            int from = y * width;
            int to = from + width;
            // The plate is convex, so it meets a row in one run.
            while (from < to && overlay[from] == 0) {
                from++;
            }
            while (from < to && overlay[to - 1] == 0) {
                to--;
            }
            int length = to - from;
            light.clear(length);
            for (int i = 0; i < length; i++) {
                colors.setArgb(i, encoder.hasAlpha() ? pixels[from + i] : pixels[from + i] | 0xFF000000);
            }
            Arrays.fill(weights, 0, length, (float) (1 - caption.opacity()));
            light.add(colors, weights, length);
            for (int i = 0; i < length; i++) {
                cover(colors, i, overlay[from + i]);
            }
            Arrays.fill(weights, 0, length, (float) caption.opacity());
            light.add(colors, weights, length);
            light.encode(colors, length);
            encoder.round(colors, 0, length, from - y * width, y, pixels, from);
        }
    }

    /** Lays a pixel of the caption, which is grey, over a colour, as the window does. */
    private static void cover(ColorRow colors, int i, int argb) {
        float over = (argb >>> 24) / 255f;
        float grey = (argb & 0xFF) / 255f;
        colors.opacity[i] += over * (1 - colors.opacity[i]);
        float share = over > 0 ? over / colors.opacity[i] : 0;
        colors.red[i] += share * (grey - colors.red[i]);
        colors.green[i] += share * (grey - colors.green[i]);
        colors.blue[i] += share * (grey - colors.blue[i]);
    }

    /** The caption at its full strength and nothing else, as 0xAARRGGBB. */
    private static int[] overlayOf(String text, ImageSize size) {
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB);
        try {
            Graphics2D g = image.createGraphics();
            paint(g, new Timeline.Caption(text, 1), size.width(), size.height());
            g.dispose();
        } catch (AWTError | LinkageError | InternalError noFonts) {
            throw new InvalidInputException("captions need fonts, and DISPLAY unset or working (" + noFonts + ")");
        }
        return Display.pixelsOf(image);
    }
}
