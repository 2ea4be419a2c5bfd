package org.dtnexplorer.trace.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dtnexplorer.io.TextFiles;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.io.TempDir;

/** Reads small texts, in which ~ is a line end and → a tab. */
abstract class FormatFixture {
    @TempDir
    Path folder;

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('~', '\n').replace('→', '\t'));
    }

    TraceFile read(String text) throws IOException {
        return read(write("trace.txt", text), ReadOptions.DEFAULTS);
    }

    static TraceFile read(Path path, ReadOptions options) {
        return TraceReader.read(new TextFiles(List.of(path), null, null), options);
    }

    static String contacts(TraceFile file) {
        Trace trace = file.trace();
        return IntStream.range(0, trace.contactCount())
                .mapToObj(at ->
                        trace.names().get(trace.first(at)) + "-" + trace.names().get(trace.second(at)) + " "
                                + Times.seconds(trace.start(at)) + ".." + Times.seconds(trace.end(at)))
                .collect(Collectors.joining(", "));
    }
}
