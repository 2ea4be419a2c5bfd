package org.dtnexplorer.graphics;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a looping GIF. Each frame stores only the changed pixels, in their most frequent colours. */
final class GifWriter implements AutoCloseable {
    private static final int UNCHANGED = 255;

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream stream;
    private int[] previousPixels = {};

    GifWriter(OutputStream out) throws IOException {
        stream = new MemoryCacheImageOutputStream(out);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    void add(BufferedImage frame, int hundredths) throws IOException {
        int[] pixels = frame.getRGB(0, 0, frame.getWidth(), frame.getHeight(), null, 0, frame.getWidth());
        int[] changed = IntStream.range(0, pixels.length)
                .filter(at -> previousPixels.length == 0 || previousPixels[at] != pixels[at])
                .toArray();
        int[] colours = mostFrequent(IntStream.of(changed).map(at -> pixels[at]));
        byte[] indices = new byte[pixels.length];
        Arrays.fill(indices, (byte) UNCHANGED);
        Int2IntOpenHashMap nearest = new Int2IntOpenHashMap();
        for (int at : changed) {
            indices[at] = (byte) nearest.computeIfAbsent(pixels[at], (int colour) -> nearest(colours, colour));
        }
        int[] palette = Arrays.copyOf(colours, UNCHANGED + 1);
        IndexColorModel model =
                new IndexColorModel(8, palette.length, palette, 0, false, UNCHANGED, DataBuffer.TYPE_BYTE);
        BufferedImage indexed =
                new BufferedImage(frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
        indexed.getRaster().setDataElements(0, 0, frame.getWidth(), frame.getHeight(), indices);
        writer.writeToSequence(new IIOImage(indexed, null, metadata(indexed, hundredths)), null);
        previousPixels = pixels;
    }

    private static int[] mostFrequent(IntStream pixels) {
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
        pixels.forEach(colour -> counts.addTo(colour, 1));
        int[] colours = counts.keySet().toIntArray();
        IntArrays.quickSort(
                colours,
                (a, b) -> counts.get(a) != counts.get(b) ? counts.get(b) - counts.get(a) : Integer.compare(a, b));
        return Arrays.copyOf(colours, Math.min(colours.length, UNCHANGED));
    }

    private static int nearest(int[] colours, int colour) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int at = 0; at < colours.length; at++) {
            int distance = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int difference = ((colours[at] >> shift) & 0xff) - ((colour >> shift) & 0xff);
                distance += difference * difference;
            }
            if (distance < least) {
                least = distance;
                best = at;
            }
        }
        return best;
    }

    private IIOMetadata metadata(BufferedImage image, int hundredths) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        addChild(
                root,
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "doNotDispose",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "TRUE",
                        "transparentColorIndex",
                        String.valueOf(UNCHANGED),
                        "delayTime",
                        String.valueOf(hundredths)));
        if (previousPixels.length == 0) {
            byte[] forever = {1, 0, 0};
            addChild(
                            addChild(root, "ApplicationExtensions", Map.of()),
                            "ApplicationExtension",
                            Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
                    .setUserObject(forever);
        }
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
        return metadata;
    }

    private static IIOMetadataNode addChild(IIOMetadataNode parent, String name, Map<String, String> attributes) {
        IIOMetadataNode child = new IIOMetadataNode(name);
        attributes.forEach(child::setAttribute);
        parent.appendChild(child);
        return child;
    }

    @Override
    public void close() throws IOException {
        writer.endWriteSequence();
        writer.dispose();
        stream.close();
    }
}
