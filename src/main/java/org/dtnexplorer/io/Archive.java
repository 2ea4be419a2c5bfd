package org.dtnexplorer.io;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file, or of the entries of a zip or tar archive, with gz and bz2 decompressed. An archive stays open
 * between entries, so that reading all of them unpacks it once. It may be used again after it was closed.
 */
final class Archive implements Closeable {
    private static final int PEEK_BYTES = 512;
    private static final int BUFFER = 1 << 16;
    private static final int MAX_LAYERS = 4;

    private final Path path;
    private @Nullable ZipFile zip;
    private @Nullable Tar tar;

    Archive(Path path) {
        this.path = path;
    }

    /** The names of the files in the archive; empty if this is not an archive. */
    List<String> entries() throws IOException {
        if (isZip()) {
            return requireDistinct(zip().stream()
                    .filter(file -> !file.isDirectory())
                    .map(ZipEntry::getName)
                    .toList());
        }
        List<String> names = new ArrayList<>();
        try (InputStream bytes = withSizeLimit(decompress(Files.newInputStream(path)))) {
            if (isTar(bytes)) {
                Tar all = new Tar(bytes);
                for (String name = all.nextFile(); name != null; name = all.nextFile()) {
                    names.add(name);
                }
                // The checksum of gzip comes after the last entry.
                IOUtils.consume(bytes);
            }
        }
        return requireDistinct(names);
    }

    /** Only one of two entries with the same name could be read, and a zip has no checksum for its names. */
    private static List<String> requireDistinct(List<String> names) throws IOException {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new IOException("it holds two files named " + name);
            }
        }
        return names;
    }

    /** The bytes of an entry, or of the file itself. A wrong checksum is an error at their end. */
    InputStream open(@Nullable String entry) throws IOException {
        if (entry == null) {
            checkSize(Files.size(path));
            return withSizeLimit(unpackFile());
        }
        return withSizeLimit(decompress(isZip() ? fromZip(entry) : fromTar(entry)));
    }

    /** Whether the file has a checksum, or is an archive. */
    boolean isPacked() throws IOException {
        try (InputStream bytes = Files.newInputStream(path)) {
            byte[] head = bytes.readNBytes(PEEK_BYTES);
            return isGzip(head) || isBzip2(head) || isZip();
        }
    }

    private InputStream unpackFile() throws IOException {
        return decompress(withProgress(Files.newInputStream(path), Files.size(path)));
    }

    private InputStream fromZip(String entry) throws IOException {
        ZipEntry file = zip().getEntry(entry);
        if (file == null) {
            throw new ZipException("it has no entry");
        }
        checkSize(file.getSize());
        CRC32 checksum = new CRC32();
        InputStream bytes = new CheckedInputStream(zip().getInputStream(file), checksum);
        // ZipFile does not compare the checksum.
        return new ProxyInputStream(withProgress(bytes, file.getSize())) {
            @Override
            protected void afterRead(int more) throws ZipException {
                if (more < 0 && checksum.getValue() != file.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
            }
        };
    }

    private InputStream fromTar(String entry) throws IOException {
        Tar open = tar;
        if (open == null || !open.skipTo(entry)) {
            close();
            open = new Tar(withSizeLimit(unpackFile()));
            tar = open;
            if (!open.skipTo(entry)) {
                throw new EOFException();
            }
        }
        return CloseShieldInputStream.wrap(open);
    }

    private boolean isZip() throws IOException {
        try (InputStream bytes = Files.newInputStream(path)) {
            return startsWith(bytes.readNBytes(4), 'P', 'K', 3, 4);
        }
    }

    /** Names marked as UTF-8 are read as UTF-8. ISO 8859-1 decodes any other name without an error. */
    private ZipFile zip() throws IOException {
        if (zip == null) {
            zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
        }
        return zip;
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(zip, tar);
        zip = null;
        tar = null;
    }

    /** The library takes a tar that is cut between two entries for a whole one, and ignores a header's checksum. */
    private static final class Tar extends TarArchiveInputStream {
        private boolean sawEndMark;

        Tar(InputStream bytes) {
            super(bytes);
        }

        @Override
        protected boolean isEOFRecord(byte @Nullable [] record) {
            boolean ends = super.isEOFRecord(record);
            sawEndMark |= ends && record != null;
            return ends;
        }

        @Nullable
        String nextFile() throws IOException {
            for (TarArchiveEntry file = getNextEntry(); file != null; file = getNextEntry()) {
                if (!file.isCheckSumOK()) {
                    throw new ZipException("wrong checksum");
                }
                if (file.isFile() && !file.isSymbolicLink() && !file.isLink()) {
                    return file.getName();
                }
            }
            if (!sawEndMark) {
                throw new EOFException();
            }
            return null;
        }

        boolean skipTo(String entry) throws IOException {
            String name = nextFile();
            while (name != null && !name.equals(entry)) {
                name = nextFile();
            }
            return name != null;
        }
    }

    private static boolean isTar(InputStream bytes) throws IOException {
        byte[] head = peek(bytes);
        return head.length == PEEK_BYTES && head[257] == 'u' && TarArchiveInputStream.matches(head, head.length);
    }

    private static boolean isGzip(byte[] head) {
        return startsWith(head, 0x1f, 0x8b);
    }

    private static boolean isBzip2(byte[] head) {
        return startsWith(head, 'B', 'Z', 'h') && head.length > 4 && (head[4] == 0x31 || head[4] == 0x17);
    }

    private static InputStream decompress(InputStream packed) throws IOException {
        InputStream bytes = new BufferedInputStream(packed, BUFFER);
        for (int layer = 0; layer < MAX_LAYERS; layer++) {
            byte[] head = peek(bytes);
            if (isGzip(head)) {
                bytes = new BufferedInputStream(new GzipMembers(bytes), BUFFER);
            } else if (isBzip2(head)) {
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
