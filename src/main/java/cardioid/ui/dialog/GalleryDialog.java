package cardioid.ui.dialog;

import cardioid.color.Palettes;
import cardioid.export.Still;
import cardioid.model.Gallery;
import cardioid.model.Scene;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.LatestTask;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.awt.Component;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.JComponent;
import javax.swing.JDialog;

/** Places worth a visit. Their thumbnails are rendered when it first opens. */
public final class GalleryDialog {
    private final Context context;
    private final Map<Gallery.Place, BufferedImage> thumbnails = new ConcurrentHashMap<>();

    public GalleryDialog(Context context) {
        this.context = context;
    }

    public void show(Component owner) {
        List<Gallery.Place> places = Gallery.places();
        PlaceList<Gallery.Place> list =
                new PlaceList<>("Gallery", Gallery.Place::name, place -> Optional.ofNullable(thumbnails.get(place)));
        list.setListData(places.toArray(new Gallery.Place[0]));
        list.setSelectedIndex(0);
        Command go = new Command("Go There", () -> {
            Dialogs.close(list);
            context.model().go(places.get(Math.max(0, list.getSelectedIndex())).sceneLike(context.scene()));
        });
        Dialogs.onDoubleClick(list, go);
        JDialog dialog = Dialogs.create(owner, "Gallery", list.inScrollPane(3.6), "Cancel", go);
        LatestTask renderer = new LatestTask(context);
        renderer.start((cancel, progress) -> renderMissing(places, cancel, list), done -> {});
        Dialogs.onClosed(dialog, renderer::cancel);
        Dialogs.show(dialog);
    }

    /** Runs in the background. */
    private int renderMissing(List<Gallery.Place> places, CancelToken cancel, JComponent list) {
        for (Gallery.Place place : places) {
            if (!thumbnails.containsKey(place)) {
                Scene scene = place.sceneLike(Scene.home(Palettes.DEFAULT));
                thumbnails.put(
                        place,
                        Still.render(scene, PlaceList.THUMBNAIL, context.exportWorkers(), cancel, Progress.IGNORED)
                                .image());
                list.repaint();
            }
        }
        return thumbnails.size();
    }
}
