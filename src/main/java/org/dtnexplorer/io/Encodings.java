package org.dtnexplorer.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/** Detects a text's character encoding from its bytes. */
public final class Encodings {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SAMPLE = 1 << 22;

    private Encodings() {}

    public static Charset parse(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" is no known encoding; write one such as utf-8, windows-1250 or shift_jis", e);
        }
    }

    /** Detects UTF-16 or UTF-32, from a byte-order mark or the positions of zero bytes. */
    static Optional<Charset> detectWide(byte[] head) {
        if (Archive.startsWith(head, 0xff, 0xfe, 0, 0) || Archive.startsWith(head, 0, 0, 0xfe, 0xff)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        int[] zeros = new int[2];
        for (int at = 0; at < head.length; at++) {
            zeros[at % 2] += head[at] == 0 ? 1 : 0;
        }
        if (Archive.startsWith(head, 0xff, 0xfe) || (zeros[1] > head.length / 4 && zeros[0] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return Archive.startsWith(head, 0xfe, 0xff) || (zeros[0] > head.length / 4 && zeros[1] == 0)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    /** For text that is not UTF-8. Isolated accents are too little evidence, and give windows-1252. */
    static Charset detectCodePage(InputStream text) throws IOException {
        byte[] sample = text.readNBytes(SAMPLE);
        boolean wholeWords = IntStream.range(2, sample.length)
                .anyMatch(at -> sample[at] < 0 && sample[at - 1] < 0 && sample[at - 2] < 0);
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        return wholeWords && name != null && !name.equals("UTF-8") && Charset.isSupported(name)
                ? Charset.forName(name)
                : WESTERN;
    }
}
