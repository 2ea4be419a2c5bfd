package org.dtnexplorer.trace.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.function.FailableFunction;
import org.dtnexplorer.io.InputException;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DamagedArchivesTest extends FormatFixture {
    private static final List<String> DAYS = List.of("a b 10 20\nb c 30 40\n", "a b 50 60\na c 70 80\n");
    private static final String WHOLE = "a-b 10..20, b-c 30..40, a-b 50..60, a-c 70..80";

    private static byte[] packed(byte[] bytes, FailableFunction<OutputStream, OutputStream, IOException> packer)
            throws IOException {
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        try (OutputStream out = packer.apply(result)) {
            out.write(bytes);
        }
        return result.toByteArray();
    }

    private static byte[] gzip(String text) throws IOException {
        return packed(text.getBytes(UTF_8), GZIPOutputStream::new);
    }

    static Stream<Named<byte[]>> archives() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        ByteArrayOutputStream tarred = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(zipped);
                TarArchiveOutputStream tar = new TarArchiveOutputStream(tarred)) {
            for (int day = 0; day < DAYS.size(); day++) {
                byte[] text = DAYS.get(day).getBytes(UTF_8);
                ZipEntry zipEntry = new ZipEntry("day" + day);
                zipEntry.setTime(1_700_000_000_000L);
                zip.putNextEntry(zipEntry);
                zip.write(text);
                TarArchiveEntry entry = new TarArchiveEntry("day" + day);
                entry.setSize(text.length);
                entry.setModTime(0);
                tar.putArchiveEntry(entry);
                tar.write(text);
                tar.closeArchiveEntry();
            }
        }
        return Stream.of(
                Named.of("zip", zipped.toByteArray()),
                Named.of("tar.gz", packed(tarred.toByteArray(), GZIPOutputStream::new)),
                Named.of(
                        "bz2",
                        packed(String.join("", DAYS).getBytes(UTF_8), out -> new BZip2CompressorOutputStream(out, 1))),
                Named.of("joined gz", ArrayUtils.addAll(gzip(DAYS.get(0)), gzip(DAYS.get(1)))));
    }

    /** Empty if the bytes are refused. */
    private Optional<String> contactsOf(byte[] bytes) throws IOException {
        try {
            return Optional.of(contacts(read(Files.write(folder.resolve("packed"), bytes), ReadOptions.DEFAULTS)));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @MethodSource("archives")
    void aChangedByteIsRefusedOrChangesNothing(byte[] bytes) throws IOException {
        assertThat(contactsOf(bytes)).contains(WHOLE);
        List<Integer> misread = new ArrayList<>();
        for (int at = 0; at < bytes.length; at++) {
            byte[] changed = bytes.clone();
            changed[at] ^= 1;
            if (!contactsOf(changed).orElse(WHOLE).equals(WHOLE)) {
                misread.add(at);
            }
        }
        assertThat(misread).isEmpty();
    }

    @Test
    void joinedGzipMayBePaddedButNotCutInItsSecondHeader() throws IOException {
        byte[] first = gzip(DAYS.get(0));
        byte[] both = ArrayUtils.addAll(first, gzip(DAYS.get(1)));
        assertThat(contactsOf(Arrays.copyOf(both, both.length + 100))).contains(WHOLE);
        assertThat(contactsOf(Arrays.copyOf(both, first.length + 5))).isEmpty();
    }
}
