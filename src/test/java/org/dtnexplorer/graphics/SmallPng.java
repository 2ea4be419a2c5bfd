package org.dtnexplorer.graphics;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Writes a PNG in 255 colours, which is about a third of the bytes. */
public final class SmallPng {
    private SmallPng() {}

    public static void write(BufferedImage image, Path file) throws IOException {
        ByteArrayOutputStream gif = new ByteArrayOutputStream();
        try (GifWriter writer = new GifWriter(gif)) {
            writer.add(image, 0);
        }
        ImageIO.write(ImageIO.read(new ByteArrayInputStream(gif.toByteArray())), "png", file.toFile());
    }
}
