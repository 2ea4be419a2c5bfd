package org.dtnexplorer.trace.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dtnexplorer.trace.InputException;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceReaderTest {
    private static final String SOCIO = "40 7 10\n60 10 7\n100 7 10\n100 é2 7\n";
    private static final List<String> SOCIO_CONTACTS = List.of("7-10 20..60", "7-10 80..100", "7-é2 80..100");

    @TempDir
    Path folder;

    private TraceFile read(byte[] bytes, ReadOptions options) throws IOException {
        return TraceReader.read(new TextFile(Files.write(folder.resolve("trace.csv"), bytes)), options);
    }

    private TraceFile read(byte[] bytes) throws IOException {
        return read(bytes, ReadOptions.DEFAULTS);
    }

    private TraceFile read(String text) throws IOException {
        return read(utf8(text));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static List<String> contacts(TraceFile file) {
        Trace trace = file.trace();
        return IntStream.range(0, trace.contactCount())
                .mapToObj(at ->
                        trace.names().get(trace.first(at)) + "-" + trace.names().get(trace.second(at)) + " "
                                + Times.seconds(trace.start(at)) + ".." + Times.seconds(trace.end(at)))
                .toList();
    }

    @Test
    void oneEventsCloseOnlyTheLatestUp() throws IOException {
        TraceFile file = read("""
                # a comment
                10.00 CONN n7 n10 up
                20 CONN n10 n7 up wifi
                30 CONN n7 n10 down wifi
                35 C M1 n7 n10 100
                40 CONN n7 n10 down
                50 CONN p1 c1 up
                50 CONN p1 c1 down
                55 CONN p1 c1 down
                60 CONN p1 n7 up
                70 CONN c1 c1 up
                """);
        assertThat(file.format()).isEqualTo("one");
        assertThat(contacts(file)).containsExactly("n7-n10 10..40", "c1-p1 50..51", "n7-p1 60..70");
        assertThat(String.join("\n", file.notes()))
                .containsPattern("Message events.*: 1, first on line 5")
                .containsPattern("not up.*: 1, first on line 9")
                .containsPattern("still up.*: 2, first on line 10")
                .containsPattern("itself.*: 1, first on line 11")
                .containsPattern("joined.*: 1, first on line 3");
    }

    @Test
    void haggleLeavesOutDevicesThatNeverObserveUnlessAsked() throws IOException {
        String text =
                "observer seen start end n gap\r\n1\t2\t10\t20\t1\t0\r\n1\t99\t5\t5\t1\t0\r\n2\t1\t15\t30\t1\t0\r\n2\t1\t50\t40\t2\t20\r\n";
        assertThat(contacts(read(text))).containsExactly("1-2 10..30");
        assertThat(read(text).trace().nodeCount()).isEqualTo(2);
        assertThat(contacts(read(utf8(text), new ReadOptions(null, 3 * Times.SECOND, true))))
                .containsExactly("1-99 5..8", "1-2 10..30");
        assertThat(contacts(read("1 99 5 8\n"))).containsExactly("1-99 5..8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"office.sociopatterns.dat", "office.haggle.dat"})
    void theSampleTraceIsTheSameInEveryFormat(String name) throws IOException {
        Path samples = Path.of("samples", "traces");
        assertThat(contacts(read(Files.readAllBytes(samples.resolve(name)))))
                .hasSizeGreaterThan(20)
                .isEqualTo(contacts(read(Files.readAllBytes(samples.resolve("office.one.txt")))));
    }

    @Test
    void pointsThatMightSeparateThousandsAreNoted() throws IOException {
        assertThat(read("a b 32.780 32.800\n").notes()).anyMatch(note -> note.contains("decimal points"));
    }

    @Test
    void unixTimesCountFromTheMidnightBeforeTheFirstContact() throws IOException {
        assertThat(contacts(read("1385982020 454 640 MP MP\n"))).containsExactly("454-640 39600..39620");
    }

    static Stream<byte[]> savedDifferently() throws IOException {
        ByteArrayOutputStream gz = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gz)) {
            out.write(utf8(SOCIO));
        }
        return Stream.of(
                utf8(SOCIO),
                utf8("\uFEFF" + SOCIO),
                utf8(SOCIO.replace("\n", "\r")),
                utf8(SOCIO.replace(" ", ", ")),
                utf8("Office contacts 2013, floor two\n\nt;i;j\n"
                        + SOCIO.replace(' ', ';').replace("40;", "40,0;") + ";;\n"),
                utf8(SOCIO.replaceAll("[^ \\n]+", "\"$0\"")),
                SOCIO.getBytes(StandardCharsets.UTF_16),
                SOCIO.getBytes(StandardCharsets.UTF_16LE),
                SOCIO.getBytes(StandardCharsets.ISO_8859_1),
                gz.toByteArray(),
                zip("README.txt", "__MACOSX/._tij.dat", "tij.dat"));
    }

    private static byte[] zip(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(utf8(SOCIO));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @MethodSource("savedDifferently")
    void aFileReadsTheSameHoweverItWasSaved(byte[] bytes) throws IOException {
        assertThat(contacts(read(bytes))).isEqualTo(SOCIO_CONTACTS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 CONN a b up/2 CONN a b sideways | line 2: \"sideways\" is not a state",
                "x CONN a b up/2 CONN a b down | line 1: \"x\" in column 1 is not a time",
                "20 1 2/40 1/60 1 2 | line 2: has 2 columns",
                "1 2 10 20 1 0/1 2 ten 20 1 0 | line 2: \"ten\" in column 3",
                "1 2 3001/1 3 3007/2 3 3020 | --format sociopatterns",
                "1 2 50 70 1/1 3 90 95 1/1 2 99 120 2/1 3 130 140 2/2 1 50 70 1 | --format",
                "1\t2\t32,780\t32,800\t1\t0 | no thousands separator",
                "1 2 500 20/1 3 700 30 | may be a duration",
                "a b start duration/1 2 5 20 | column 4 is named \"duration\"",
                "1 2 1385982020000 1385982040000 | milliseconds",
                "Dear diary | no trace that can be read",
                "# nothing | it is empty",
                "1 CONN a a up | it holds no contact"
            })
    void aBadFileGetsItsPlaceAndCause(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("trace.csv", message);
    }

    @Test
    void archivesThatAreDamagedOrAmbiguousAreRefused() {
        assertThatThrownBy(() -> read(zip("a.dat", "b.dat"))).hasMessageContainingAll("a.dat, b.dat", "trace.entry");
        assertThatThrownBy(() -> read(Arrays.copyOf(zip("a.dat"), 50))).hasMessageContaining("damaged");
        assertThatThrownBy(() -> read(new byte[] {1, 0, 0, 2, 3})).hasMessageContaining("not text");
    }
}
