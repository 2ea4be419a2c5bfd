package org.dtnexplorer.experiment;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.dtnexplorer.io.Csv;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.io.OutputFile;
import org.dtnexplorer.io.TextFile;
import org.dtnexplorer.scenario.SweepGrid;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.units.Numbers;

/** A sweep on disk: its manifest, a file for each finished run, and {@code results.csv}, which is made from those. */
public final class SweepFolder {
    private static final String RESULTS = "results.csv";
    private static final String RUNS = "runs";

    /** If runs still arrive after so many tries, their shard is at work, and will write the results when it ends. */
    private static final int RESULTS_TRIES = 3;

    private static final List<String> METRIC_KEYS =
            Metric.STORED.stream().map(metric -> metric.key).toList();
    private final Path path;
    private final SweepGrid grid;

    /** Describes the runs that are stored, so it changes when runs of another release are added. */
    private volatile Manifest manifest;

    /** The runs that no merged folder has, and the runs that several have. */
    public record MergeResult(IntList missing, IntList duplicates) {}

    private SweepFolder(Path path, Manifest manifest) {
        this.path = path;
        this.manifest = manifest;
        grid = manifest.document().grid();
    }

    public static SweepFolder open(Path path) {
        return new SweepFolder(path, Manifest.read(path));
    }

    /** Rejects a folder that holds the results of another scenario. */
    public static SweepFolder openOrCreate(Path path, Manifest manifest) {
        SweepFolder folder = new SweepFolder(path, manifest);
        boolean inUse =
                Files.exists(path.resolve(RESULTS)) || !folder.finishedRuns().isEmpty();
        if (inUse && !Files.exists(path.resolve(Manifest.FILE))) {
            throw InputException.inFile(
                    path.toString(), "it holds results but no " + Manifest.FILE + "; choose another folder");
        }
        try {
            Files.createDirectories(path.resolve(RUNS));
        } catch (IOException e) {
            throw InputException.inFile(path.toString(), "this folder cannot be made; choose another place");
        }
        manifest.writeIfAbsent(path);
        folder.requireSame(open(path));
        // Rewrite the manifest, as the report layout may have changed, but keep what it says of the stored runs.
        folder.manifest = folder.finishedRuns().isEmpty() ? manifest : manifest.madeAs(open(path).manifest);
        folder.manifest.write(path);
        return folder;
    }

    private void requireSame(SweepFolder other) {
        if (!other.manifest.fingerprint().equals(manifest.fingerprint())) {
            String theirText = other.manifest.document().canonicalText();
            boolean sameText = theirText.equals(manifest.document().canonicalText());
            throw InputException.inFile(
                    other.path.toString(),
                    "it holds the results of "
                            + (sameText
                                    ? "other input files or plugins, or of keys swept in another order"
                                    : "another scenario")
                            + ", which must not be mixed with these; choose another folder");
        }
    }

    public Path path() {
        return path;
    }

    public Manifest manifest() {
        return manifest;
    }

    public SweepGrid grid() {
        return grid;
    }

    /** Present if the folder holds runs of a protocol from before and after a correction. */
    public Optional<String> mixedWarning() {
        return warning(
                manifest.revisions(),
                "This folder mixes runs from before and after a correction of %s, so they cannot be compared.");
    }

    /** The warning to give before this release adds runs: the folder is mixed already, or would become so. */
    public Optional<String> warningBeforeNewRuns() {
        Revisions joined = manifest.revisions().union(Revisions.of(manifest.document()));
        return finishedRuns().isEmpty() || joined.equals(manifest.revisions())
                ? mixedWarning()
                : warning(
                        joined,
                        "New runs cannot be compared with those in this folder, because of a correction of %s.");
    }

    private static Optional<String> warning(Revisions revisions, String problem) {
        return Optional.of(String.join(" and ", revisions.mixed()))
                .filter(names -> !names.isEmpty())
                .map(names -> problem.replace("%s", names) + " Sweep again into a new folder.");
    }

    private Path fileOf(int run) {
        return path.resolve(RUNS).resolve(String.format(Locale.ROOT, "%07d.csv", run + 1));
    }

    /** In ascending order. */
    public IntList finishedRuns() {
        String[] names = Objects.requireNonNullElse(path.resolve(RUNS).toFile().list(), new String[0]);
        return IntArrayList.toList(Stream.of(names)
                .filter(name -> name.matches("\\d{7}\\.csv"))
                .mapToInt(name -> Integer.parseInt(name.substring(0, 7)) - 1)
                .filter(run -> run >= 0 && run < grid.size())
                .sorted());
    }

    /** The manifest is written first, so a crash cannot leave a run that it does not account for. */
    synchronized void store(int run, List<RunResult> results, Manifest madeBy) {
        if (!manifest.joinedWith(madeBy).equals(manifest)) {
            Manifest joined = finishedRuns().isEmpty() ? manifest.madeAs(madeBy) : manifest.joinedWith(madeBy);
            joined.write(path);
            manifest = joined;
        }
        new OutputFile(fileOf(run)).writeText(out -> write(out, results));
    }

    /** A release adds its new metrics as last columns, so in an older file those are missing, and read as empty. */
    public List<RunResult> read(int run) {
        Path file = fileOf(run);
        int first = grid.keys().size();
        return new TextFile(file).read(text -> {
            List<RunResult> results = new ArrayList<>();
            int columns = 0;
            for (CSVRecord row : Csv.FILE.parse(text)) {
                List<String> cells = row.toList();
                List<String> values = new ArrayList<>(cells.subList(Math.min(first + 2, cells.size()), cells.size()));
                if (row.getRecordNumber() == 1) {
                    columns = values.size();
                    if (values.isEmpty() || Collections.indexOfSubList(METRIC_KEYS, values) != 0) {
                        throw damaged(file);
                    }
                } else if (values.size() == columns
                        && values.stream().allMatch(cell -> cell.isEmpty() || Numbers.isNumber(cell))) {
                    values.addAll(Collections.nCopies(METRIC_KEYS.size() - columns, ""));
                    results.add(new RunResult(run, Csv.unescape(cells.get(first)), cells.get(first + 1), values));
                } else {
                    throw damaged(file);
                }
            }
            if (results.isEmpty()) {
                throw damaged(file);
            }
            return results;
        });
    }

    private static InputException damaged(Path file) {
        return InputException.inFile(file.toString(), "this run's file is damaged; delete it, and sweep again");
    }

    public List<RunResult> results() {
        return finishedRuns()
                .intStream()
                .mapToObj(this::read)
                .flatMap(List::stream)
                .toList();
    }

    public SweepSummary summary(List<RunResult> results) {
        return new SweepSummary(grid, manifest.document().reportLayout(), results);
    }

    /** Writes {@code results.csv} from all finished runs, in the grid's order. */
    public Path writeResults() {
        // Another shard may finish meanwhile, and its fuller file must not be the one that is replaced for good.
        IntList written;
        int tries = 0;
        do {
            written = finishedRuns();
            new OutputFile(path.resolve(RESULTS)).writeText(out -> write(out, results()));
        } while (++tries < RESULTS_TRIES && !written.equals(finishedRuns()));
        return path.resolve(RESULTS);
    }

    private void write(Writer out, List<RunResult> results) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, Csv.FILE);
        csv.printRecord(Stream.of(grid.keys(), List.of("label", "protocol"), METRIC_KEYS)
                .flatMap(List::stream)
                .map(Csv::escape));
        for (RunResult result : results) {
            csv.printRecord(
                    Stream.of(grid.labelsOf(result.run()), List.of(result.label(), result.protocol()), result.values())
                            .flatMap(List::stream)
                            .map(Csv::escapeUnlessNumber));
        }
    }

    /** Copies the others' runs into this folder. Nothing is copied if any two disagree. */
    public MergeResult merge(List<SweepFolder> others) {
        others.forEach(this::requireSame);
        Int2ObjectMap<SweepFolder> owners = new Int2ObjectOpenHashMap<>();
        IntSortedSet duplicates = new IntAVLTreeSet();
        for (SweepFolder folder :
                Stream.concat(Stream.of(this), others.stream()).toList()) {
            for (int run : folder.finishedRuns()) {
                SweepFolder earlier = owners.putIfAbsent(run, folder);
                if (earlier != null && !agree(earlier.read(run), folder.read(run))) {
                    List<String> corrected = earlier.manifest
                            .revisions()
                            .union(folder.manifest.revisions())
                            .mixed();
                    throw InputException.inFile(
                            folder.fileOf(run).toString(),
                            "this run (" + grid.describe(run) + ") differs from " + earlier.fileOf(run)
                                    + (corrected.isEmpty()
                                            ? ""
                                            : ", perhaps by a correction of " + String.join(" and ", corrected))
                                    + "; delete the one that is wrong");
                }
                if (earlier != null) {
                    duplicates.add(run);
                }
            }
        }
        for (Int2ObjectMap.Entry<SweepFolder> owner : owners.int2ObjectEntrySet()) {
            SweepFolder source = owner.getValue();
            if (!source.equals(this)) {
                store(owner.getIntKey(), source.read(owner.getIntKey()), source.manifest);
            }
        }
        return new MergeResult(
                IntArrayList.toList(IntStream.range(0, grid.size()).filter(run -> !owners.containsKey(run))),
                new IntArrayList(duplicates));
    }

    private static boolean agree(List<RunResult> one, List<RunResult> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(at -> one.get(at).agreesWith(other.get(at)));
    }
}
