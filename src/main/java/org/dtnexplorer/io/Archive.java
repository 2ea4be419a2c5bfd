package org.dtnexplorer.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.lang3.function.FailableFunction;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.task.Progress;
import org.jspecify.annotations.Nullable;

/** The bytes of a file, or of one entry of a zip or tar archive, with gz and bz2 decompressed. */
record Archive(Path path, @Nullable String entry) {
    private static final int PEEK_BYTES = 512;
    private static final int BUFFER = 1 << 16;
    private static final int MAX_LAYERS = 4;

    /** The names of the files in the archive; empty if this is not an archive. */
    List<String> entries() throws IOException {
        if (isZip()) {
            try (ZipFile zip = openZip()) {
                return zip.stream()
                        .filter(file -> !file.isDirectory())
                        .map(ZipEntry::getName)
                        .toList();
            }
        }
        List<String> names = new ArrayList<>();
        try (InputStream bytes = decompress(Files.newInputStream(path))) {
            if (isTar(bytes)) {
                TarArchiveInputStream tar = new TarArchiveInputStream(withSizeLimit(bytes));
                for (TarArchiveEntry file = tar.getNextEntry(); file != null; file = tar.getNextEntry()) {
                    if (file.isFile()) {
                        names.add(file.getName());
                    }
                }
            }
        }
        return names;
    }

    <T> T read(FailableFunction<InputStream, T, IOException> handler) throws IOException {
        if (isZip()) {
            try (ZipFile zip = openZip()) {
                ZipEntry file = zip.getEntry(String.valueOf(entry));
                if (file == null) {
                    throw new ZipException("it has no entry");
                }
                checkSize(file.getSize());
                try (InputStream bytes = decompress(withProgress(zip.getInputStream(file), file.getSize()))) {
                    return handler.apply(withSizeLimit(bytes));
                }
            }
        }
        checkSize(Files.size(path));
        try (InputStream bytes = decompress(withProgress(Files.newInputStream(path), Files.size(path)))) {
            return handler.apply(withSizeLimit(isTar(bytes) ? decompress(fromTar(bytes)) : bytes));
        }
    }

    private InputStream fromTar(InputStream bytes) throws IOException {
        TarArchiveInputStream tar = new TarArchiveInputStream(withSizeLimit(bytes));
        for (TarArchiveEntry file = tar.getNextEntry(); file != null; file = tar.getNextEntry()) {
            if (file.getName().equals(entry)) {
                return tar;
            }
        }
        throw new EOFException();
    }

    private boolean isZip() throws IOException {
        try (InputStream bytes = Files.newInputStream(path)) {
            return startsWith(bytes.readNBytes(4), 'P', 'K', 3, 4);
        }
    }

    /** Names marked as UTF-8 are read as UTF-8. ISO 8859-1 decodes any other name without an error. */
    private ZipFile openZip() throws IOException {
        return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static boolean isTar(InputStream bytes) throws IOException {
        byte[] head = peek(bytes);
        return head.length == PEEK_BYTES && head[257] == 'u' && TarArchiveInputStream.matches(head, head.length);
    }

    private static InputStream decompress(InputStream packed) throws IOException {
        InputStream bytes = new BufferedInputStream(packed, BUFFER);
        for (int layer = 0; layer < MAX_LAYERS; layer++) {
            byte[] head = peek(bytes);
            if (startsWith(head, 0x1f, 0x8b)) {
                bytes = new BufferedInputStream(new GZIPInputStream(bytes, BUFFER), BUFFER);
            } else if (startsWith(head, 'B', 'Z', 'h') && head.length > 4 && (head[4] == 0x31 || head[4] == 0x17)) {
                bytes = new BufferedInputStream(new BZip2CompressorInputStream(bytes, true), BUFFER);
            }
        }
        return bytes;
    }

    private static InputStream withProgress(InputStream bytes, long size) {
        return counted(bytes, count -> Progress.report((double) count, (double) size));
    }

    private static InputStream withSizeLimit(InputStream bytes) {
        return counted(bytes, Archive::checkSize);
    }

    private static void checkSize(long size) {
        Cancellation.check();
        if (size > Limits.UNPACKED_BYTES) {
            throw new Limits.Exceeded("it holds more than 2 GB unpacked, which is the limit; use a part of it");
        }
    }

    /** After each read, passes the total number of bytes read to the listener. */
    static InputStream counted(InputStream bytes, LongConsumer listener) {
        return new ProxyInputStream(bytes) {
            private long count;

            @Override
            protected void afterRead(int more) {
                count += Math.max(0, more);
                listener.accept(count);
            }
        };
    }

    static byte[] peek(InputStream bytes) throws IOException {
        bytes.mark(PEEK_BYTES);
        byte[] head = bytes.readNBytes(PEEK_BYTES);
        bytes.reset();
        return head;
    }

    static boolean startsWith(byte[] bytes, int... magic) {
        return bytes.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(at -> (bytes[at] & 0xff) == magic[at]);
    }
}
