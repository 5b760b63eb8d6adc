package cardioid.ui.dialog;

import cardioid.export.Still;
import cardioid.format.ShortLocation;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Context;
import java.awt.Image;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;

/** Puts the location or the picture on the clipboard. */
public record Copier(Context context, PictureView view) {
    static final String CLIPBOARD_BUSY = "another program is using the clipboard; try again";

    public void copyLocation() {
        copy(new StringSelection(ShortLocation.write(context.scene())), "Copied the location.");
    }

    public void copyImage() {
        Scene scene = context.scene();
        ImageSize size = view.pixelSize();
        context.runTask(
                "Copying",
                (cancel, progress) -> Still.render(scene, size, context.exportWorkers(), cancel, progress),
                still -> copy(new ImageSelection(still.image()), "Copied the picture."));
    }

    private void copy(Transferable data, String confirmation) {
        try {
            Toolkit.getDefaultToolkit().getSystemClipboard().setContents(data, null);
            context.banner().notice(confirmation);
        } catch (IllegalStateException busy) {
            context.banner().error(CLIPBOARD_BUSY);
        }
    }

    private record ImageSelection(Image image) implements Transferable {
        @Override
        public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.imageFlavor};
        }

        @Override
        public boolean isDataFlavorSupported(DataFlavor flavor) {
            return DataFlavor.imageFlavor.equals(flavor);
        }

        @Override
        public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException {
            if (!isDataFlavorSupported(flavor)) {
                throw new UnsupportedFlavorException(flavor);
            }
            return image;
        }
    }
}
