package org.dtnexplorer.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.function.FailableConsumer;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.io.OutputFile;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.trace.TraceBuilder;
import org.dtnexplorer.trace.format.TraceWriters;
import org.dtnexplorer.units.Times;

class FormatPropertiesTest {
    private static final List<String> NAMES =
            List.of("1", "007", "n 2", "Zoë", "=SUM(A1)", "'=x", "#3", "%4", "a,b", "say \"hi\"", "-5", "up", "x;y");
    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("formats");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        PathUtils.deleteDirectory(folder);
    }

    @Property(tries = 120, seed = "12")
    void aRandomTraceReadsBackTheSameFromEachFormat(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        TraceBuilder builder = new TraceBuilder();
        long grain = List.of(1L, 1000L, Times.SECOND).get(random.nextInt(3));
        for (int contact = random.nextInt(30); contact >= 0; contact--) {
            int a = random.nextInt(NAMES.size());
            long start = grain * random.nextInt(1_000_000);
            builder.add(
                    NAMES.get(a),
                    NAMES.get((a + 1 + random.nextInt(NAMES.size() - 1)) % NAMES.size()),
                    start,
                    start + grain * (1 + random.nextInt(100_000)));
        }
        Trace trace = builder.build();
        Path file = folder.resolve("trace");
        List<FailableConsumer<Writer, IOException>> named =
                List.of(out -> TraceWriters.writeCsv(trace, out), out -> TraceWriters.writeDgs(trace, out));
        for (FailableConsumer<Writer, IOException> writer : named) {
            new OutputFile(file).writeText(writer);
            assertThat(Traces.contacts(Traces.open(file)))
                    .as(Files.readString(file))
                    .isEqualTo(Traces.contacts(trace, trace.names()::get));
        }
        new OutputFile(file).writeText(out -> TraceWriters.writeOne(trace, out));
        assertThat(Traces.contacts(Traces.open(file))).isEqualTo(Traces.contacts(trace, String::valueOf));
    }

    @Property(tries = 10, seed = "13")
    void randomMovementReadsBackFromNs2ToTheMillisecond(@ForAll long seed) {
        Scenario campus = Scenario.load(
                Sample.CAMPUS.document().with("seed", String.valueOf(seed)).with("tvcm.duration", "20min"));
        ConversionFormat.NS2.write(campus, folder.resolve("moves"));
        Trace read = Traces.open(folder.resolve("moves")).trace();
        assertThat(read.contactCount()).isEqualTo(campus.trace().contactCount());
        assertThat(read.contactTime()).isCloseTo(campus.trace().contactTime(), within(1000L));
    }

    @Property(tries = 150, seed = "14")
    void aMangledFileGivesATraceOrANamedError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Path> samples;
        try (Stream<Path> files = Files.walk(Path.of("samples", "traces"))) {
            samples = files.filter(Files::isRegularFile).sorted().toList();
        }
        for (Path sample : samples) {
            Path file = Files.write(folder.resolve("mangled"), mangled(Files.readAllBytes(sample), random));
            try {
                assertThat(Traces.open(file).trace().contactCount()).isPositive();
            } catch (InputException refused) {
                assertThat(refused)
                        .hasMessageContaining("mangled")
                        .hasMessageNotContainingAny("Exception", ": null", "(null)");
            }
        }
    }

    private static byte[] mangled(byte[] bytes, Random random) throws IOException {
        List<String> insertions = List.of(
                "\"",
                ",",
                "\n",
                " ",
                "-",
                "1e99",
                "99999999999999",
                ".",
                ":",
                "{",
                "]",
                "\0",
                "2024-13-45",
                "\t",
                "٣",
                "NaN",
                "\\",
                ";");
        StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.UTF_8));
        for (int edit = random.nextInt(4); edit >= 0 && text.length() > 0; edit--) {
            int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(80, text.length()));
            switch (random.nextInt(4)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, at + random.nextInt(12));
                default -> text.insert(at, insertions.get(random.nextInt(insertions.size())));
            }
        }
        byte[] plain = text.toString().getBytes(StandardCharsets.UTF_8);
        if (random.nextInt(8) > 0) {
            return plain;
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gz = new GZIPOutputStream(packed)) {
            gz.write(plain);
        }
        byte[] damaged = packed.toByteArray();
        damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
        return damaged;
    }
}
