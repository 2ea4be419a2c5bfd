package org.dtnexplorer.graphics;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.io.FilenameUtils;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.io.OutputFile;
import org.dtnexplorer.task.Progress;

/** Writes pictures in the format given by the file's extension. */
public record PictureFile(OutputFile file, Theme theme) {
    public static final int FRAMES_PER_SECOND = 20;
    private static final int PNG_SCALE = 2;
    private static final int PAUSE_HUNDREDTHS = 150;

    /** Each name is also the file extension. */
    public enum Format {
        PNG,
        SVG,
        GIF
    }

    public Format format() {
        String extension = FilenameUtils.getExtension(String.valueOf(file.path().getFileName()));
        return Stream.of(Format.values())
                .filter(format -> format.name().equalsIgnoreCase(extension))
                .findFirst()
                .orElseThrow(() -> InputException.inFile(
                        file.path().toString(), "its name must tell the format; end it in .png, .svg or .gif"));
    }

    public void write(Picture picture) {
        ExportStyles styles = new ExportStyles(theme);
        switch (format()) {
            case PNG -> file.write(out -> ImageIO.write(RasterSurface.render(styles, picture, PNG_SCALE), "png", out));
            case SVG -> file.writeText(out -> out.write(SvgSurface.render(styles, picture)));
            case GIF -> animate(1, frame -> picture);
        }
    }

    /** Requests the frames in order. The GIF pauses on the last frame before it loops. */
    public void animate(int frames, IntFunction<Picture> pictures) {
        if (format() != Format.GIF) {
            throw InputException.inFile(file.path().toString(), "an animation is a GIF; end its name in .gif");
        }
        ExportStyles styles = new ExportStyles(theme);
        file.write(out -> {
            try (GifWriter gif = new GifWriter(out)) {
                for (int frame = 0; frame < frames; frame++) {
                    Progress.report(frame, frames);
                    gif.add(
                            RasterSurface.render(styles, pictures.apply(frame), 1),
                            frame == frames - 1 ? PAUSE_HUNDREDTHS : 100 / FRAMES_PER_SECOND);
                }
            }
        });
    }
}
