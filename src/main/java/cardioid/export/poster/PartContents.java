package cardioid.export.poster;

import cardioid.color.encode.PixelFormat;
import cardioid.export.Version;
import cardioid.export.part.Checkpoint;
import cardioid.format.Document;
import cardioid.format.PendingFile;
import cardioid.format.SceneReader;
import cardioid.format.SceneWriter;
import cardioid.format.png.PngEncoder;
import cardioid.format.png.PngText;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.view.ImageSize;
import cardioid.render.still.Strip;
import cardioid.render.still.StripRenderer;
import cardioid.work.CancelToken;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What an earlier run left in a partial PNG, which must stay open while this is used. */
final class PartContents {
    /** How many of the most detailed strips are drawn again to see whether two versions agree. */
    private static final int STRIPS_COMPARED = 4;

    final Checkpoint checkpoint;
    final String software;
    private final PendingFile png;
    private final PngExport export;
    private final PixelFormat format;
    private final int headerLength;

    private record Chunk(int strip, long position, int length) {}

    private PartContents(
            PendingFile png,
            Checkpoint checkpoint,
            PngExport export,
            PixelFormat format,
            String software,
            int headerLength) {
        this.png = png;
        this.checkpoint = checkpoint;
        this.export = export;
        this.format = format;
        this.software = software;
        this.headerLength = headerLength;
    }

    /** Empty if it has no checkpoint, is damaged, or has been marked as not for this version. */
    static Optional<PartContents> read(PendingFile png, Path target) throws IOException {
        Checkpoint checkpoint = Checkpoint.read(png.path()).orElse(null);
        if (checkpoint == null || Files.exists(markOf(png.path()))) {
            return Optional.empty();
        }
        try {
            String name = String.valueOf(png.path().getFileName());
            PngText texts = PngText.read(name, png.readFrom(0), Document.SCENE_KEYWORD);
            String software = texts.text(PngExport.SOFTWARE_KEYWORD).orElse("");
            String scene = texts.text(Document.SCENE_KEYWORD).orElse("");
            ImageSize size = texts.size().orElse(new ImageSize(1, 1));
            byte[] header = PngEncoder.header(
                    size,
                    texts.format(),
                    texts.dpi(),
                    Map.of(PngExport.SOFTWARE_KEYWORD, software, Document.SCENE_KEYWORD, scene));
            if (!png.holds(header, checkpoint.length())) {
                return Optional.empty();
            }
            PngExport export = new PngExport(
                    new SceneReader(SourceText.of(name, scene)).scene(),
                    size,
                    texts.format().depth(),
                    texts.dpi(),
                    target,
                    List.of());
            return Optional.of(new PartContents(png, checkpoint, export, texts.format(), software, header.length));
        } catch (InvalidInputException damagedOrNewer) {
            return Optional.empty();
        }
    }

    private static Path markOf(Path part) {
        return part.resolveSibling(part.getFileName() + ".not-for-" + Version.current());
    }

    /** From now on this version passes the part by. It stays whole, for the version that began it. */
    void markAsNotForThisVersion() throws IOException {
        PendingFile.writeOrDrop(markOf(png.path()), new byte[0]);
    }

    UnfinishedPng unfinished() {
        return UnfinishedPng.at(checkpoint, export, png.path());
    }

    boolean isPictureOf(PngExport other, PixelFormat otherFormat) {
        // By their text, which is all that a file keeps of them.
        return SceneWriter.write(export.scene()).equals(SceneWriter.write(other.scene()))
                && export.size().equals(other.size())
                && format.equals(otherFormat)
                && export.dpi() == other.dpi();
    }

    /** Whether the renderer draws the pixels that are there, judged by the strips that compressed worst. */
    boolean agreesWith(StripRenderer renderer, CancelToken cancel) throws IOException {
        List<Chunk> chunks = new ArrayList<>();
        long position = headerLength;
        while (position + PngEncoder.CHUNK_OVERHEAD <= checkpoint.length() && chunks.size() < renderer.stripCount()) {
            cancel.throwIfCancelled();
            long length = Integer.toUnsignedLong(new DataInputStream(png.readFrom(position)).readInt())
                    + PngEncoder.CHUNK_OVERHEAD;
            chunks.add(new Chunk(chunks.size(), position, (int) length));
            position += length;
        }
        if (position != checkpoint.length() || chunks.size() != checkpoint.strips()) {
            return false;
        }
        chunks.sort(Comparator.comparingInt(Chunk::length).reversed());
        for (Chunk chunk : chunks.subList(0, Math.min(STRIPS_COMPARED, chunks.size()))) {
            Strip strip = renderer.strip(chunk.strip);
            if (!PngStream.encode(strip)
                    .hasPixelsOf(png.readFrom(chunk.position).readNBytes(chunk.length))) {
                return false;
            }
        }
        return true;
    }
}
