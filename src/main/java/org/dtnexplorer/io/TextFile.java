package org.dtnexplorer.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.commons.lang3.function.FailableSupplier;
import org.dtnexplorer.task.Cancellation;
import org.jspecify.annotations.Nullable;

/** An input text file: plain, compressed or in an archive, in any common encoding. */
public final class TextFile {
    /** For a smaller file, counting its rows first would not detect an exceeded limit any sooner. */
    private static final long COUNT_ROWS_AFTER_BYTES = 8_000_000;

    private static final int HEADING_ROWS = 100;
    private final Archive archive;
    private final @Nullable Charset givenEncoding;
    private @Nullable Charset guessedEncoding;
    private boolean rowsCounted;
    private long maxRows = Long.MAX_VALUE;
    private String tooManyRows = "";

    public TextFile(Path path) {
        this(path, null, null);
    }

    /** {@code entry} selects a file in an archive. A null {@code encoding} is detected from the bytes. */
    public TextFile(Path path, @Nullable String entry, @Nullable Charset encoding) {
        archive = new Archive(path, entry);
        givenEncoding = encoding;
    }

    public String name() {
        return archive.path().toString();
    }

    public Optional<String> entry() {
        return Optional.ofNullable(archive.entry());
    }

    TextFile withEntry(String entry) {
        return new TextFile(archive.path(), entry, givenEncoding);
    }

    /** A note for the user, if the encoding had to be guessed. */
    public Optional<String> encodingNote() {
        return Optional.ofNullable(guessedEncoding)
                .map(charset -> "The text is not UTF-8, and was read as " + charset.name() + " (trace.encoding).");
    }

    /** Makes a large file fail early with {@code problem} if it has too many rows, allowing for headings. */
    public void limitRows(long max, String problem) {
        maxRows = max + HEADING_ROWS;
        tooManyRows = problem;
    }

    /** The archive's files, without read-me files and the like unless requested. Empty for a plain file. */
    public List<String> entries() {
        List<String> all = translateErrors(archive::entries);
        if (all.contains("[Content_Types].xml") || all.contains("mimetype")) {
            throw InputException.inFile(
                    name(), "this is a spreadsheet or a document; save the sheet as CSV, and open that");
        }
        List<String> likely = all.stream()
                .filter(file -> file.equals(archive.entry()) || !isAuxiliary(file))
                .toList();
        return likely.isEmpty() ? all : likely;
    }

    private static boolean isAuxiliary(String file) {
        String name = file.substring(file.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        return name.startsWith(".") || name.contains("readme") || name.startsWith("licen");
    }

    /** This file, or the one entry of an archive that was named or that passes the test. */
    public TextFile selectEntry(Predicate<TextFile> wanted) {
        List<String> all = entries();
        if (all.isEmpty() || all.contains(archive.entry())) {
            return this;
        }
        List<String> passing = all.size() == 1 || archive.entry() != null
                ? all
                : all.stream().filter(entry -> wanted.test(withEntry(entry))).toList();
        if (passing.size() != 1 || archive.entry() != null) {
            List<String> named = passing.isEmpty() ? all : passing;
            throw InputException.inFile(
                            name(),
                            "the archive holds " + StringUtils.abbreviate(String.join(", ", named), 600)
                                    + "; name one of them with trace.entry or --entry")
                    .asAmbiguous();
        }
        return withEntry(passing.get(0));
    }

    /** The handler may be called a second time, with another encoding. */
    public <T> T read(FailableFunction<BufferedReader, T, IOException> handler) {
        return translateErrors(() -> {
            try {
                return archive.read(bytes -> handler.apply(decode(bytes)));
            } catch (CharacterCodingException e) {
                if (givenEncoding != null) {
                    throw InputException.inFile(
                                    name(),
                                    "this is not " + givenEncoding.name()
                                            + " text; change trace.encoding or --encoding")
                            .asAmbiguous();
                }
                guessedEncoding = archive.read(Encodings::detectCodePage);
                return archive.read(bytes -> handler.apply(decode(bytes)));
            }
        });
    }

    private <T> T translateErrors(FailableSupplier<T, IOException> work) {
        Path path = archive.path();
        if (Files.isDirectory(path)) {
            throw InputException.inFile(name(), "this is a folder; give a file in it");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw InputException.inFile(
                    name(), "this is a pipe or a device, which can be read only once; save it as a file");
        }
        try {
            return work.get();
        } catch (Limits.Exceeded e) {
            throw InputException.inFile(name(), String.valueOf(e.getMessage()));
        } catch (CharacterCodingException e) {
            throw notText();
        } catch (NoSuchFileException e) {
            throw InputException.inFile(name(), "no such file; check the name and the folder");
        } catch (AccessDeniedException e) {
            throw InputException.inFile(name(), "no permission to read it; change the file's permissions");
        } catch (ZipException | EOFException e) {
            throw InputException.inFile(name(), "the archive is damaged or cut short; fetch or pack it again");
        } catch (IOException e) {
            Cancellation.check();
            throw InputException.inFile(
                    name(), "it is damaged or cannot be read (" + e.getMessage() + "); fetch or save it again");
        }
    }

    private BufferedReader decode(InputStream unpacked) throws IOException {
        InputStream bytes = new BufferedInputStream(Archive.counted(unpacked, this::countRowsIfLarge));
        byte[] head = Archive.peek(bytes);
        Charset charset = givenEncoding != null
                ? givenEncoding
                : Encodings.detectWide(head).orElse(null);
        if (charset == null && ArrayUtils.contains(head, (byte) 0)) {
            throw notText();
        }
        // A guessed code page may be wrong, so decode leniently: at worst some names are misspelled.
        Charset strict = Objects.requireNonNullElse(charset, StandardCharsets.UTF_8);
        Reader characters = charset == null && guessedEncoding != null
                ? new InputStreamReader(bytes, guessedEncoding)
                : new InputStreamReader(bytes, strict.newDecoder());
        BufferedReader text = new BufferedReader(new LineLengthLimiter(characters), 1 << 16);
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    private void countRowsIfLarge(long bytesRead) {
        if (bytesRead > COUNT_ROWS_AFTER_BYTES && !rowsCounted) {
            rowsCounted = true;
            translateErrors(() -> archive.read(bytes -> RowCounter.countRows(bytes, maxRows, tooManyRows)));
        }
    }

    private InputException notText() {
        return InputException.inFile(
                name(), "this is not text; give a text file, plain or packed as gz, bz2, zip or tar");
    }

    /** Rejects a line that is too long before all of it has been read into memory. */
    private static final class LineLengthLimiter extends FilterReader {
        private int length;

        LineLengthLimiter(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] block, int offset, int room) throws IOException {
            int count = super.read(block, offset, room);
            for (int at = offset; at < offset + count; at++) {
                length = block[at] == '\n' || block[at] == '\r' ? 0 : length + 1;
                if (length > Limits.LINE_LENGTH) {
                    throw new Limits.Exceeded(
                            "it has a line of more than 16 MB, which is the limit; break it into lines");
                }
            }
            return count;
        }
    }
}
