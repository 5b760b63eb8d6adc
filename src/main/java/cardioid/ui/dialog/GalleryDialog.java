package cardioid.ui.dialog;

import cardioid.color.Palettes;
import cardioid.model.edit.Gesture;
import cardioid.model.scene.Gallery;
import cardioid.model.scene.Scene;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import java.awt.Component;
import java.util.List;
import javax.swing.JDialog;

/** Places worth a visit. Their thumbnails are rendered when it first opens. */
public final class GalleryDialog {
    private final Context context;
    private final Thumbnails<Gallery.Place> thumbnails;

    public GalleryDialog(Context context) {
        this.context = context;
        thumbnails = new Thumbnails<>(context, place -> place.sceneLike(Scene.home(Palettes.DEFAULT)));
    }

    public void show(Component owner) {
        List<Gallery.Place> places = Gallery.places();
        PlaceList<Gallery.Place> list = new PlaceList<>("Gallery", Gallery.Place::name, thumbnails::of);
        list.setListData(places.toArray(new Gallery.Place[0]));
        list.setSelectedIndex(0);
        Command go = new Command("Go There", () -> {
            Dialogs.close(list);
            Gallery.Place place = places.get(Math.max(0, list.getSelectedIndex()));
            context.model().go(place.sceneLike(context.scene()), new Gesture("Go to " + place.name()));
        });
        Dialogs.onDoubleClick(list, go);
        JDialog dialog = Dialogs.create(owner, "Gallery", list.inScrollPane(3.6), "Cancel", go);
        thumbnails.renderMissing(places, dialog, list);
        Dialogs.show(dialog);
    }
}
