package cardioid.ui.panel;

import cardioid.model.edit.Gesture;
import cardioid.model.edit.Selection;
import cardioid.model.edit.ViewportModel;
import cardioid.model.scene.Scene;
import cardioid.render.live.LayerThumbnails;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Controls;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import javax.swing.JList;
import javax.swing.JViewport;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.text.Position;
import org.jspecify.annotations.Nullable;

/** The layers, the top one first. A drag reorders them as it goes, and a click on an eye hides one. */
final class LayerList extends JList<Integer> {
    /** More would leave no room for the panels that edit them. Half a row shows that the list scrolls. */
    private static final double MOST_ROWS = 4.5;

    /** Sharp on a dense screen too. */
    private static final int THUMBNAIL_SCALE = 2;

    private final ViewportModel model;
    private final LayerCommands commands;
    private final ColoringLibrary colorings;
    private LayerCell cell = new LayerCell();
    private @Nullable LayerThumbnails thumbnails;
    private @Nullable Gesture drag;
    private boolean showing;

    LayerList(ViewportModel model, PictureView picture, LayerCommands commands, ColoringLibrary colorings) {
        this.colorings = colorings;
        colorings.onChange(this::repaint);
        this.model = model;
        this.commands = commands;
        Controls.named(this, "Layers");
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setFixedCellHeight(UIScale.scale(LayerCell.HEIGHT));
        setFixedCellWidth(1);
        setCellRenderer((list, layer, row, selected, focused) -> render(layer, selected));
        addListSelectionListener(event -> {
            if (!showing && getSelectedValue() != null) {
                commands.select(getSelectedValue());
            }
        });
        commands.delete.bind(this, WHEN_FOCUSED, "DELETE");
        commands.delete.bind(this, WHEN_FOCUSED, "BACK_SPACE");
        commands.selectAbove.bind(this, WHEN_FOCUSED, "PAGE_UP");
        commands.selectBelow.bind(this, WHEN_FOCUSED, "PAGE_DOWN");
        model.observeSelection(Selection::index, index -> showSelection());
        model.observe(Scene::layers, layers -> {
            showSelection();
            repaint();
        });
        picture.observeLayers(
                THUMBNAIL_SCALE * LayerCell.THUMBNAIL.width, THUMBNAIL_SCALE * LayerCell.THUMBNAIL.height, latest -> {
                    thumbnails = latest;
                    repaint();
                });
    }

    /** The cell is in no window, so a change of theme does not reach it. */
    @Override
    public void updateUI() {
        super.updateUI();
        cell = new LayerCell();
    }

    private void showSelection() {
        int count = model.scene().layers().size();
        boolean resized = count != getModel().getSize();
        int row = count - 1 - model.selection().index();
        if (!resized && row == getSelectedIndex()) {
            return;
        }
        showing = true;
        if (resized) {
            setListData(
                    IntStream.range(0, count).mapToObj(each -> count - 1 - each).toArray(Integer[]::new));
            if (getParent() instanceof JViewport viewport
                    && viewport.getParent().getParent() != null) {
                viewport.getParent().getParent().revalidate();
            }
        }
        setSelectedIndex(row);
        showing = false;
        SwingUtilities.invokeLater(() -> ensureIndexIsVisible(getSelectedIndex()));
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return new Dimension(0, (int) (Math.min(MOST_ROWS, getModel().getSize()) * getFixedCellHeight()));
    }

    /** The items are numbers that the user does not see, so typing must not search them. */
    @Override
    public int getNextMatch(String prefix, int startIndex, Position.Bias bias) {
        return -1;
    }

    private Component render(int index, boolean selected) {
        // A listener that comes before this list's may paint it while its rows are those of an earlier scene.
        Selection layer = new Selection(
                model.scene(), Math.min(index, model.scene().layers().size() - 1));
        cell.show(layer, colorings.choiceIn(layer.colors()), thumbnailOf(layer), this, selected);
        return cell;
    }

    /** Until new thumbnails arrive, a layer that has moved takes its own along, and one that was edited keeps it. */
    private @Nullable BufferedImage thumbnailOf(Selection layer) {
        if (thumbnails == null) {
            return null;
        }
        Scene drawn = thumbnails.scene();
        for (int index = 0; index < drawn.layers().size(); index++) {
            Selection other = new Selection(drawn, index);
            if (other.fractal().equals(layer.fractal())
                    && other.colors().withProfile(null).equals(layer.colors().withProfile(null))) {
                return thumbnails.images().get(index);
            }
        }
        return drawn.layers().size() == layer.scene().layers().size()
                ? thumbnails.images().get(layer.index())
                : null;
    }

    private int layerAt(MouseEvent event) {
        return getModel().getElementAt(locationToIndex(event.getPoint()));
    }

    @Override
    protected void processMouseEvent(MouseEvent event) {
        if (event.getID() == MouseEvent.MOUSE_PRESSED && SwingUtilities.isLeftMouseButton(event)) {
            if (event.getX() < UIScale.scale(LayerCell.EYE_WIDTH)) {
                commands.hideOrShow(layerAt(event));
                return;
            }
            drag = new Gesture();
        } else if (event.getID() == MouseEvent.MOUSE_RELEASED) {
            drag = null;
        }
        super.processMouseEvent(event);
    }

    /** Swing would move the selection with a drag. */
    @Override
    protected void processMouseMotionEvent(MouseEvent event) {
        if (event.getID() != MouseEvent.MOUSE_DRAGGED) {
            super.processMouseMotionEvent(event);
        } else if (drag != null && layerAt(event) != model.selection().index()) {
            commands.moveTo(layerAt(event), drag);
        }
    }

    @Override
    public String getToolTipText(MouseEvent event) {
        return event.getX() < UIScale.scale(LayerCell.EYE_WIDTH) ? "Hide or show" : "Drag to reorder";
    }
}
