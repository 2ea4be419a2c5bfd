package org.dtnexplorer.io;

import com.fasterxml.jackson.core.JsonProcessingException;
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
import java.util.zip.ZipException;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.commons.lang3.function.FailableSupplier;
import org.dtnexplorer.task.Cancellation;
import org.jspecify.annotations.Nullable;

/** An input text file: plain, compressed or in an archive, in any common encoding. */
public final class TextFile {
    /** For a smaller file, counting its rows first would not detect an exceeded limit any sooner. */
    private static final long COUNT_ROWS_AFTER_BYTES = 8_000_000;

    private static final int HEADING_ROWS = 100;
    private final Path path;
    private final @Nullable String entry;
    private final String label;

    /** The archive that this entry shares with the others, and that their {@link TextFiles} closes. */
    private final @Nullable Archive shared;

    private final @Nullable Charset givenEncoding;
    private @Nullable Charset guessedEncoding;
    private boolean rowsCounted;
    private boolean longLines;
    private long maxRows = Long.MAX_VALUE;
    private String tooManyRows = "";

    public TextFile(Path path) {
        this(path, null);
    }

    /** A null {@code encoding} is detected from the bytes. */
    public TextFile(Path path, @Nullable Charset encoding) {
        this(path, null, "", null, encoding);
    }

    private TextFile(
            Path path, @Nullable String entry, String label, @Nullable Archive shared, @Nullable Charset encoding) {
        this.path = path;
        this.entry = entry;
        this.label = label;
        this.shared = shared;
        givenEncoding = encoding;
    }

    /** The name for messages. */
    public String name() {
        return entry == null ? path.toString() : path + ", " + entry;
    }

    /** The name within its folder, archive or list; empty for a file that was given alone. */
    public String label() {
        return label;
    }

    private String fileName() {
        String full = entry == null ? String.valueOf(path.getFileName()) : entry;
        return full.substring(Math.max(full.lastIndexOf('/'), full.lastIndexOf('\\')) + 1);
    }

    /** The name without folders and extensions: {@code 12} for {@code students/12.dat.gz}. */
    public String stem() {
        return FilenameUtils.removeExtension(fileName().replaceFirst("(?i)\\.(gz|bz2)$", ""));
    }

    /** This file, as the only one of a trace. */
    public TextFiles alone() {
        return new TextFiles(List.of(path), entry, givenEncoding);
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

    /** For XML, which may be one long line, and whose reader has its own limits. */
    public void allowLongLines() {
        longLines = true;
    }

    public boolean isArchive() {
        try (Archive archive = new Archive(path)) {
            return !translateErrors(archive::entries).isEmpty();
        }
    }

    /** The archive's entries, or else this file. A document that only lies in a folder is no error yet. */
    List<TextFile> unpack(Archive archive, String ownLabel, boolean inFolder) {
        List<String> all = translateErrors(archive::entries);
        boolean document = all.contains("[Content_Types].xml") || all.contains("mimetype");
        if (document && !inFolder) {
            throw InputException.inFile(
                    name(), "this is a spreadsheet or a document; save the sheet as CSV, and open that");
        }
        String prefix = ownLabel.isEmpty() ? "" : ownLabel + "/";
        return all.isEmpty() || document
                ? List.of(new TextFile(path, null, ownLabel, null, givenEncoding))
                : all.stream()
                        .map(name -> new TextFile(path, name, prefix + name, archive, givenEncoding))
                        .toList();
    }

    public boolean isHidden() {
        return fileName().startsWith(".");
    }

    /** Whether its name shows it to be a read-me file or the like. */
    public boolean isAuxiliary() {
        String name = fileName().toLowerCase(Locale.ROOT);
        return isHidden() || name.contains("readme") || name.startsWith("licen");
    }

    /** This file, or the only entry of an archive. */
    public TextFile onlyEntry() {
        List<TextFile> all;
        try (Archive archive = new Archive(path)) {
            all = unpack(archive, "", false);
        }
        List<TextFile> likely = all.stream().filter(file -> !file.isAuxiliary()).toList();
        if (all.size() > 1 && likely.size() != 1) {
            throw InputException.inFile(
                    name(), "the archive holds " + TextFiles.labels(all) + "; unpack it, and name one of them");
        }
        return new TextFile(path, (likely.isEmpty() ? all : likely).get(0).entry, "", null, givenEncoding);
    }

    /** The handler may be called a second time, with another encoding. A packed file's checksum is checked. */
    public <T> T read(FailableFunction<BufferedReader, T, IOException> handler) {
        return read(handler, true);
    }

    /** Like {@link #read}, but unpacks no more than the handler reads. */
    public <T> T readStart(FailableFunction<BufferedReader, T, IOException> handler) {
        return read(handler, false);
    }

    private <T> T read(FailableFunction<BufferedReader, T, IOException> handler, boolean whole) {
        return translateErrors(() -> {
            try {
                return readBytes(shared, whole, bytes -> handler.apply(decode(bytes)));
            } catch (CharacterCodingException e) {
                if (givenEncoding != null) {
                    throw InputException.inFile(
                                    name(),
                                    "this is not " + givenEncoding.name()
                                            + " text; change trace.encoding or --encoding")
                            .asAmbiguous();
                }
                guessedEncoding = readBytes(shared, false, Encodings::detectCodePage);
                return readBytes(shared, whole, bytes -> handler.apply(decode(bytes)));
            }
        });
    }

    private <T> T readBytes(
            @Nullable Archive open, boolean whole, FailableFunction<InputStream, T, IOException> handler)
            throws IOException {
        try (Archive own = new Archive(path);
                InputStream bytes = Objects.requireNonNullElse(open, own).open(entry)) {
            try {
                T result = handler.apply(CloseShieldInputStream.wrap(bytes));
                if (whole && own.isPacked()) {
                    IOUtils.consume(bytes);
                }
                return result;
            } catch (InputException problem) {
                // Damage often shows first as a bad row. The checksum at the end tells the real cause.
                if (own.isPacked()) {
                    IOUtils.consume(bytes);
                }
                throw problem;
            }
        }
    }

    private <T> T translateErrors(FailableSupplier<T, IOException> work) {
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
        } catch (JsonProcessingException e) {
            throw JsonSyntax.error(name(), e);
        } catch (CharacterCodingException e) {
            throw notText();
        } catch (NoSuchFileException e) {
            throw unreadable("no such file; check the name and the folder");
        } catch (AccessDeniedException e) {
            throw unreadable("no permission to read it; change the file's permissions");
        } catch (ZipException | EOFException e) {
            throw unreadable("the archive is damaged or cut short; fetch or pack it again");
        } catch (IOException e) {
            Cancellation.check();
            throw unreadable("it is damaged or cannot be read (" + e.getMessage() + "); fetch or save it again");
        }
    }

    private InputException unreadable(String problem) {
        return InputException.inFile(name(), problem).asUnreadable();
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
            translateErrors(() -> readBytes(null, false, bytes -> RowCounter.countRows(bytes, maxRows, tooManyRows)));
        }
    }

    private InputException notText() {
        return InputException.inFile(
                name(), "this is not text; give a text file, plain or packed as gz, bz2, zip or tar");
    }

    /** Rejects a line that is too long before all of it has been read into memory. */
    private final class LineLengthLimiter extends FilterReader {
        private int length;

        LineLengthLimiter(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] block, int offset, int room) throws IOException {
            int count = super.read(block, offset, room);
            for (int at = offset; at < offset + count; at++) {
                length = block[at] == '\n' || block[at] == '\r' ? 0 : length + 1;
                if (length > Limits.LINE_LENGTH && !longLines) {
                    throw new Limits.Exceeded(
                            "it has a line of more than 16 MB, which is the limit; break it into lines");
                }
            }
            return count;
        }
    }
}
