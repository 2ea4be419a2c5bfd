package org.dtnexplorer.trace.format;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dtnexplorer.trace.Cancellation;
import org.dtnexplorer.trace.InputException;
import org.jspecify.annotations.Nullable;

/** A text file as people have it: plain or in gz or zip, in UTF-8, UTF-16 or Windows' Western code page. */
public final class TextFile {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SNIFF = 512;

    private final Path path;
    private final @Nullable String entry;
    private boolean notUtf8;

    /** Work on the text, which may be started again in another encoding. */
    public interface Reading<T> {
        T from(BufferedReader text) throws IOException;
    }

    public TextFile(Path path) {
        this(path, null);
    }

    /** With {@code entry}, that file of a zip archive. */
    public TextFile(Path path, @Nullable String entry) {
        this.path = path;
        this.entry = entry;
    }

    public String name() {
        return path.toString();
    }

    /** What had to be assumed to decode the text read so far. */
    public Optional<String> encodingNote() {
        return notUtf8 ? Optional.of("The text is not UTF-8, and was read as Windows-1252.") : Optional.empty();
    }

    public <T> T read(Reading<T> reading) {
        if (Files.isDirectory(path)) {
            throw InputException.inFile(name(), "this is a folder; give a file in it");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw InputException.inFile(
                    name(), "this is a pipe or a device, which can be read only once; save it as a file");
        }
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(path))) {
            byte[] magic = peek(raw);
            if (startsWith(magic, 'P', 'K', 3, 4)) {
                return readZip(reading);
            }
            try (InputStream bytes = startsWith(magic, 0x1f, 0x8b) ? new GZIPInputStream(raw, 1 << 16) : raw) {
                return decode(bytes, reading);
            }
        } catch (CharacterCodingException e) {
            if (notUtf8) {
                throw notText();
            }
            notUtf8 = true;
            return read(reading);
        } catch (NoSuchFileException e) {
            throw InputException.inFile(name(), "no such file; check the name and the folder");
        } catch (AccessDeniedException e) {
            throw InputException.inFile(name(), "no permission to read it; change the file's permissions");
        } catch (ZipException | EOFException e) {
            throw InputException.inFile(name(), "the archive is damaged or cut short; fetch or pack it again");
        } catch (IOException e) {
            Cancellation.check();
            throw InputException.inFile(name(), "cannot be read: " + e.getMessage());
        }
    }

    private <T> T readZip(Reading<T> reading) throws IOException {
        // Names marked as UTF-8 are read as such; this charset lets any other name through.
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            List<String> files = zip.stream()
                    .filter(file -> !file.isDirectory())
                    .map(ZipEntry::getName)
                    .filter(file -> entry != null || !isClutter(file))
                    .toList();
            if (entry == null ? files.size() != 1 : !files.contains(entry)) {
                throw InputException.inFile(
                        name(),
                        files.isEmpty()
                                ? "the archive holds no trace"
                                : "the archive holds " + String.join(", ", files)
                                        + "; name one of them with trace.entry or --entry");
            }
            return decode(zip.getInputStream(zip.getEntry(entry == null ? files.get(0) : entry)), reading);
        }
    }

    private static boolean isClutter(String file) {
        String name = file.substring(file.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        return name.startsWith(".") || name.contains("readme") || name.startsWith("licen");
    }

    private <T> T decode(InputStream packed, Reading<T> reading) throws IOException {
        InputStream bytes = new BufferedInputStream(packed);
        BufferedReader text = new BufferedReader(
                new InputStreamReader(bytes, charsetOf(peek(bytes)).newDecoder()), 1 << 16);
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return reading.from(text);
    }

    private Charset charsetOf(byte[] head) {
        int[] zeros = new int[2];
        for (int at = 0; at < head.length; at++) {
            zeros[at % 2] += head[at] == 0 ? 1 : 0;
        }
        if (startsWith(head, 0xff, 0xfe) || (zeros[1] > head.length / 4 && zeros[0] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(head, 0xfe, 0xff) || (zeros[0] > head.length / 4 && zeros[1] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (zeros[0] + zeros[1] > 0 || startsWith(head, 'B', 'Z', 'h')) {
            throw notText();
        }
        return notUtf8 ? WINDOWS : StandardCharsets.UTF_8;
    }

    private InputException notText() {
        return InputException.inFile(name(), "this is not text; give a text file, plain or packed as gz or zip");
    }

    private static byte[] peek(InputStream bytes) throws IOException {
        bytes.mark(SNIFF);
        byte[] head = bytes.readNBytes(SNIFF);
        bytes.reset();
        return head;
    }

    private static boolean startsWith(byte[] bytes, int... magic) {
        return bytes.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(at -> (bytes[at] & 0xff) == magic[at]);
    }
}
