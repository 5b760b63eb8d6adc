package cardioid.format;

import cardioid.model.InvalidInputException;
import cardioid.model.view.ImageSize;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStreamImpl;
import org.w3c.dom.NodeList;

/** Has Java's JPEG writer take a picture a row at a time, so that memory does not grow with its height. */
public final class JpegEncoder {
    /** The limit of libjpeg, on which the writer and most viewers are built. */
    private static final int MAX_SIDE = 65_500;

    /** Java's images number their pixels with an int. */
    private static final long MAX_PIXELS = 2_000_000_000;

    private static final int MAX_DPI = 65_535;
    private static final int MAX_COMMENT_BYTES = 65_533;
    private static final float QUALITY = 0.95f;
    private static final String METADATA_FORMAT = "javax_imageio_jpeg_image_1.0";
    private static final ColorModel RGB = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);

    /** The picture. Its rows are asked for from the top down. */
    public interface Rows {
        /** Fills the array with 0xRRGGBB. */
        void read(int row, int[] rgb);
    }

    private JpegEncoder() {}

    public static void requireEncodable(ImageSize size, int dpi) {
        if (Math.max(size.width(), size.height()) > MAX_SIDE || size.pixels() > MAX_PIXELS) {
            throw new InvalidInputException(
                    "a JPEG may have at most 65,500 pixels a side and 2 gigapixels; use a .png");
        }
        if (dpi < 0 || dpi > MAX_DPI) {
            throw new InvalidInputException("a JPEG's dpi must be from 1 to 65,535");
        }
    }

    /** A dpi of 0 is left out. */
    public static void write(ImageSize size, int dpi, String comment, Rows rows, PendingFile file) throws IOException {
        BufferedImage image = new BufferedImage(
                RGB,
                Raster.createWritableRaster(
                        RGB.createCompatibleSampleModel(size.width(), size.height()), new Pixels(size, rows), null),
                false,
                null);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (Output output = new Output(file)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(QUALITY);
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
            describe(metadata, dpi, comment.getBytes(StandardCharsets.UTF_8));
            writer.setOutput(output);
            writer.write(null, new IIOImage(image, null, metadata), settings);
        } finally {
            writer.dispose();
        }
    }

    private static void describe(IIOMetadata metadata, int dpi, byte[] comment) throws IOException {
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(METADATA_FORMAT);
        if (dpi > 0) {
            IIOMetadataNode header = first(tree, "app0JFIF");
            header.setAttribute("resUnits", "1");
            header.setAttribute("Xdensity", String.valueOf(dpi));
            header.setAttribute("Ydensity", String.valueOf(dpi));
        }
        // Colour is kept at full resolution. The usual half would smear thin filaments.
        NodeList channels = tree.getElementsByTagName("componentSpec");
        for (int i = 0; i < channels.getLength(); i++) {
            ((IIOMetadataNode) channels.item(i)).setAttribute("HsamplingFactor", "1");
            ((IIOMetadataNode) channels.item(i)).setAttribute("VsamplingFactor", "1");
        }
        for (int from = 0; from < comment.length; from += MAX_COMMENT_BYTES) {
            IIOMetadataNode segment = new IIOMetadataNode("com");
            segment.setUserObject(
                    Arrays.copyOfRange(comment, from, Math.min(comment.length, from + MAX_COMMENT_BYTES)));
            first(tree, "markerSequence").appendChild(segment);
        }
        metadata.setFromTree(METADATA_FORMAT, tree);
    }

    private static IIOMetadataNode first(IIOMetadataNode tree, String name) {
        return (IIOMetadataNode) tree.getElementsByTagName(name).item(0);
    }

    /** Stands for all the pixels, and holds one row. */
    private static final class Pixels extends DataBuffer {
        private final Rows rows;
        private final int[] row;
        private int rowStart;

        Pixels(ImageSize picture, Rows rows) {
            super(TYPE_INT, (int) picture.pixels());
            this.rows = rows;
            row = new int[picture.width()];
            rowStart = -row.length;
        }

        @Override
        public int getElem(int bank, int index) {
            if (index < rowStart || index >= rowStart + row.length) {
                rows.read(index / row.length, row);
                rowStart = index - index % row.length;
            }
            return row[index - rowStart];
        }

        @Override
        public void setElem(int bank, int index, int value) {
            throw new UnsupportedOperationException();
        }
    }

    /** Java's own streams would hold all the bytes in memory or in a temporary file. */
    private static final class Output extends ImageOutputStreamImpl {
        private final PendingFile file;

        Output(PendingFile file) {
            this.file = file;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            file.append(Arrays.copyOfRange(bytes, offset, offset + length));
            streamPos += length;
        }

        @Override
        public int read() {
            throw new UnsupportedOperationException();
        }

        @Override
        public int read(byte[] bytes, int offset, int length) {
            throw new UnsupportedOperationException();
        }
    }
}
