package org.dtnexplorer.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.function.FailableConsumer;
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
}
