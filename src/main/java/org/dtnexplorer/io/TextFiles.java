package org.dtnexplorer.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The files that some paths stand for: each file itself, the files in a folder, and those in an archive. */
public final class TextFiles implements AutoCloseable {
    /** The entry that stands for all files. */
    public static final String ALL = "*";

    private static final int MAX_FILES = Limits.NODES;
    private static final int MAX_DEPTH = 20;

    private final List<Path> paths;
    private final @Nullable String entry;
    private final @Nullable Charset encoding;
    private final List<Archive> archives = new ArrayList<>();

    /**
     * @param entry selects a file, a folder or a pattern such as {@code day*.csv}, inside a folder or an archive
     * @param encoding null to detect it from the bytes
     */
    public TextFiles(List<Path> paths, @Nullable String entry, @Nullable Charset encoding) {
        this.paths = List.copyOf(paths);
        this.entry = entry;
        this.encoding = encoding;
    }

    /** The regular files at a path, in order. Hidden files and the results of sweeps in a folder are left out. */
    public static List<Path> under(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> found = new ArrayList<>();
        addFiles(path, path, 0, found);
        return found;
    }

    private static void addFiles(Path top, Path folder, int depth, List<Path> found) {
        List<Path> children;
        try (Stream<Path> listed = Files.list(folder)) {
            children = listed.filter(
                            child -> !String.valueOf(child.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.inFile(folder.toString(), "the folder cannot be read; check its permissions");
        }
        for (Path child : children) {
            if (Files.isRegularFile(child)) {
                found.add(child);
            } else if (Files.isDirectory(child) && !Files.isSymbolicLink(child) && !isSweep(child)) {
                addFiles(top, child, depth + 1, found);
            }
            if (found.size() > MAX_FILES || depth > MAX_DEPTH) {
                throw InputException.inFile(
                        top.toString(),
                        "it holds more than 100,000 files, or folders nested more than 20 deep, which is the limit");
            }
        }
    }

    private static boolean isSweep(Path folder) {
        try (Stream<String> lines = Files.lines(folder.resolve("manifest.json"))) {
            return lines.limit(2).anyMatch(line -> line.contains("\"sweepVersion\""));
        } catch (IOException | UncheckedIOException noManifest) {
            return false;
        }
    }

    /** The name of the whole, for messages. */
    public String name() {
        return paths.get(0) + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "");
    }

    /** Whether the user named these files, one by one or as an entry. */
    public boolean areChosen() {
        return paths.size() > 1 || entry != null;
    }

    public boolean isList() {
        return paths.size() > 1 && entry == null && paths.stream().noneMatch(Files::isDirectory);
    }

    /** "folder", "archive" or "list". */
    public String container() {
        return paths.size() > 1 ? "list" : Files.isDirectory(paths.get(0)) ? "folder" : "archive";
    }

    /** All files, in the order in which they are stored, whatever the entry. */
    public List<TextFile> all() {
        List<TextFile> all = new ArrayList<>();
        for (Path path : paths.stream().distinct().toList()) {
            for (Path file : under(path)) {
                boolean inFolder = !file.equals(path);
                String label = inFolder
                        ? FilenameUtils.separatorsToUnix(path.relativize(file).toString())
                        : paths.size() > 1 ? String.valueOf(file.getFileName()) : "";
                Archive archive = new Archive(file);
                all.addAll(new TextFile(file, encoding).unpack(archive, label, inFolder));
                archive.close();
                archives.add(archive);
            }
        }
        if (all.isEmpty()) {
            throw InputException.inFile(name(), "the folder holds no file");
        }
        return all;
    }

    /** The files that the entry selects, or all without one. */
    public List<TextFile> selected() {
        List<TextFile> all = all();
        if (entry == null || all.get(0).label().isEmpty()) {
            return all;
        }
        String pattern = entry;
        String folder = StringUtils.stripEnd(pattern, "/") + "/*";
        List<TextFile> named =
                all.stream().filter(file -> file.label().equals(pattern)).toList();
        return Optional.of(named.isEmpty() ? matching(all, pattern, folder) : named)
                .filter(found -> !found.isEmpty())
                .orElseThrow(() -> InputException.inFile(
                                name(),
                                "the " + container() + " holds " + labels(all)
                                        + "; name one of them with trace.entry or --entry")
                        .asAmbiguous());
    }

    private static List<TextFile> matching(List<TextFile> files, String... patterns) {
        return files.stream()
                .filter(file -> Stream.of(patterns)
                        .anyMatch(pattern -> FilenameUtils.wildcardMatch(file.label(), pattern)
                                || FilenameUtils.wildcardMatch(file.label(), "*/" + pattern)))
                .toList();
    }

    /** The files' labels, shortened for a message. */
    public static String labels(List<TextFile> files) {
        return StringUtils.abbreviate(
                String.join(", ", files.stream().map(TextFile::label).toList()), 300);
    }

    @Override
    public void close() {
        archives.forEach(Archive::close);
    }
}
