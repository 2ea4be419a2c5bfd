package org.dtnexplorer.trace.format;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.dtnexplorer.io.OutputFile;
import org.dtnexplorer.io.TextFile;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.trace.TraceBuilder;
import org.dtnexplorer.units.Sizes;
import org.dtnexplorer.units.Times;

/** Writes 1 and 10 million random contacts in three formats, and times reading each. Its argument is a scratch folder. */
public final class ReadBenchmark {
    private static final int NODES = 1000;

    private ReadBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path file = Files.createTempFile(Path.of(args[0]), "contacts", ".txt");
        try {
            for (int contacts : new int[] {1_000_000, 10_000_000}) {
                for (TraceFormat format : List.of(TraceFormat.INTERVALS, TraceFormat.CSV, TraceFormat.ONE)) {
                    write(file, format, contacts);
                    long before = usedMemory();
                    double cpuBefore = cpuSeconds();
                    long start = System.nanoTime();
                    Trace trace = TraceReader.read(new TextFile(file), ReadOptions.DEFAULTS)
                            .trace();
                    double seconds = (System.nanoTime() - start) / 1e9;
                    double cpu = cpuSeconds() - cpuBefore;
                    long kept = usedMemory() - before;
                    System.out.printf(
                            Locale.ROOT,
                            "%s, %,d contacts: %.2f s, %.2f s of CPU, %s kept%n",
                            format.id(),
                            trace.contactCount(),
                            seconds,
                            cpu,
                            Sizes.formatRounded((double) kept));
                }
            }
        } finally {
            Files.delete(file);
        }
    }

    private static void write(Path file, TraceFormat format, int contacts) {
        Random random = new Random(1);
        TraceBuilder builder = new TraceBuilder();
        IntStream.range(0, NODES).forEach(node -> builder.node(String.valueOf(node)));
        for (long at = 0; at < contacts; at++) {
            int a = random.nextInt(NODES);
            builder.add(
                    a,
                    (a + 1 + random.nextInt(NODES - 1)) % NODES,
                    at * Times.SECOND,
                    (at + 1 + random.nextInt(120)) * Times.SECOND);
        }
        Trace trace = builder.build();
        new OutputFile(file).writeText(out -> {
            if (format == TraceFormat.ONE) {
                TraceWriters.writeOne(trace, out);
            } else if (format == TraceFormat.CSV) {
                TraceWriters.writeCsv(trace, out);
            } else {
                for (int at = 0; at < trace.contactCount(); at++) {
                    out.write(trace.first(at) + " " + trace.second(at) + " " + trace.start(at) / Times.SECOND + " "
                            + trace.end(at) / Times.SECOND + "\n");
                }
            }
        });
    }

    /** Of all threads. On a busy machine it varies less than the time that passes. */
    private static double cpuSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    private static long usedMemory() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
