package cardioid.ui.dialog;

import cardioid.model.fractal.Iterations;
import cardioid.model.view.ImageSize;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Texts;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.DefaultListCellRenderer;
import javax.swing.Icon;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;

/** Places as a grid of named thumbnails. */
final class PlaceList<T> extends JList<T> {
    static final ImageSize THUMBNAIL = new ImageSize(336, 210);

    /** Plenty for a formula's home view that is this small. */
    static final Iterations HOME_LIMIT = Iterations.fixed(400);

    private static final int COLUMNS = 4;

    private int width;
    private int height;

    PlaceList(String title, Function<T, String> name, Function<T, Optional<BufferedImage>> thumbnail) {
        this(title, name, thumbnail, place -> "");
    }

    /** @param remark is shown in the place of a missing thumbnail */
    PlaceList(
            String title,
            Function<T, String> name,
            Function<T, Optional<BufferedImage>> thumbnail,
            Function<T, String> remark) {
        Controls.named(this, title);
        setLayoutOrientation(HORIZONTAL_WRAP);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setVisibleRowCount(0);
        shrinkBy(2);
        DefaultListCellRenderer cell = new DefaultListCellRenderer();
        setCellRenderer((list, place, index, selected, focused) -> {
            cell.getListCellRendererComponent(list, Texts.plain(name.apply(place)), index, selected, focused);
            cell.setIcon(thumbnail
                    .apply(place)
                    .<Icon>map(image -> new PictureIcon(image, width, height))
                    .orElseGet(() -> new RemarkIcon(remark.apply(place), width, height)));
            cell.setHorizontalAlignment(SwingConstants.CENTER);
            cell.setHorizontalTextPosition(SwingConstants.CENTER);
            cell.setVerticalTextPosition(SwingConstants.BOTTOM);
            return cell;
        });
    }

    private void shrinkBy(int divisor) {
        width = UIScale.scale(THUMBNAIL.width() / divisor);
        height = UIScale.scale(THUMBNAIL.height() / divisor);
        setFixedCellWidth(width + UIScale.scale(14));
        setFixedCellHeight(height + UIScale.scale(36));
    }

    /** As one row of smaller thumbnails. */
    JScrollPane inStrip() {
        shrinkBy(4);
        setVisibleRowCount(1);
        JScrollPane pane = new JScrollPane(
                this, ScrollPaneConstants.VERTICAL_SCROLLBAR_NEVER, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_AS_NEEDED);
        pane.setPreferredSize(new Dimension(0, getFixedCellHeight() + UIScale.scale(6)));
        pane.setMinimumSize(pane.getPreferredSize());
        return pane;
    }

    JScrollPane inScrollPane(double rows) {
        JScrollPane pane = new JScrollPane(
                this, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setPreferredSize(
                new Dimension(COLUMNS * getFixedCellWidth() + UIScale.scale(22), (int) (rows * getFixedCellHeight())));
        return pane;
    }
}
