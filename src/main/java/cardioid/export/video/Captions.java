package cardioid.export.video;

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

    /** Into an array of 0xRRGGBB. */
    static void paint(int[] rgb, ImageSize size, Timeline.Caption caption) {
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        int[] pixels = Display.pixelsOf(image);
        System.arraycopy(rgb, 0, pixels, 0, pixels.length);
        try {
            Graphics2D g = image.createGraphics();
            paint(g, caption, size.width(), size.height());
            g.dispose();
        } catch (AWTError | LinkageError | InternalError noFonts) {
            throw new InvalidInputException("captions need fonts, and DISPLAY unset or working (" + noFonts + ")");
        }
        Arrays.setAll(rgb, index -> pixels[index] & 0xFFFFFF);
    }
}
