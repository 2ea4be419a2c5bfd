package org.dtnexplorer.ui.paint;

import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.PixelFormat;
import javax.imageio.ImageIO;
import org.dtnexplorer.trace.format.OutputFile;

/** Paints off the screen, for files. */
public final class Pictures {
    private static final int SCALE = 2;

    private Pictures() {}

    /** At twice the resolution of the screen, on the theme's paper. For the window's thread. */
    public static BufferedImage of(Palette palette, int width, int height, Consumer<Surface> painter) {
        Canvas canvas = new Canvas(SCALE * width, SCALE * height);
        Surface surface = new CanvasSurface(canvas, palette, SCALE);
        surface.ink(Ink.PAPER).fillBox(0, 0, width, height, 0);
        painter.accept(surface);
        BufferedImage image = new BufferedImage(SCALE * width, SCALE * height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = new int[image.getWidth() * image.getHeight()];
        canvas.snapshot(null, null)
                .getPixelReader()
                .getPixels(
                        0,
                        0,
                        image.getWidth(),
                        image.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        pixels,
                        0,
                        image.getWidth());
        image.setRGB(0, 0, image.getWidth(), image.getHeight(), pixels, 0, image.getWidth());
        return image;
    }

    public static void writePng(BufferedImage image, OutputFile file) {
        file.write(out -> ImageIO.write(image, "png", out));
    }
}
