package org.dtnexplorer.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What one release read and wrote. The README in {@link #ALL} tells what such a folder holds. */
record Release(Path folder) {
    private static final Path ALL = Path.of("src", "test", "resources", "releases");

    /** A line of {@code calls.txt}. */
    record Call(String name, int status, List<String> args) {
        boolean isPinned() {
            return name.startsWith("pinned-");
        }

        boolean printsJson() {
            return args.contains("--json");
        }
    }

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    /** The files at any depth whose names end so, counted from the given folder. */
    static List<Path> filesIn(Path root, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .map(root::relativize)
                    .sorted()
                    .toList();
        }
    }

    static void copy(Path from, Path to, String ending) throws IOException {
        for (Path file : filesIn(from, ending)) {
            Files.createDirectories(to.resolve(file).getParent());
            Files.copy(from.resolve(file), to.resolve(file));
        }
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    List<String> lines(String name) throws IOException {
        return Files.readAllLines(path(name)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    List<Call> calls() throws IOException {
        return lines("calls.txt").stream()
                .map(line -> List.of(line.split(" ", -1)))
                .map(words -> new Call(words.get(0), Integer.parseInt(words.get(1)), words.subList(2, words.size())))
                .toList();
    }

    /** Makes the call with {@code out} as its OUT, and gives what it printed. */
    String make(Call call, Path out) {
        CommandFixture.Outcome outcome = CommandFixture.run(call.args().stream()
                .map(arg -> arg.startsWith("IN/") ? path(arg.substring(3)).toString() : arg)
                .map(arg ->
                        arg.startsWith("OUT/") ? out.resolve(arg.substring(4)).toString() : arg)
                .toArray(String[]::new));
        if (outcome.status() != call.status()) {
            throw new AssertionError("The call " + call.name() + " exits " + outcome.status() + ": " + outcome.err());
        }
        return outcome.out();
    }

    Path outputOf(Call call) {
        return path("outputs/" + call.name() + ".json");
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
