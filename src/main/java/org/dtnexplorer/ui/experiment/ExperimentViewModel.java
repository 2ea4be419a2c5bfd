package org.dtnexplorer.ui.experiment;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.experiment.Manifest;
import org.dtnexplorer.experiment.RunResult;
import org.dtnexplorer.experiment.Shard;
import org.dtnexplorer.experiment.SweepFolder;
import org.dtnexplorer.experiment.SweepListener;
import org.dtnexplorer.experiment.SweepProgress;
import org.dtnexplorer.experiment.SweepRunner;
import org.dtnexplorer.experiment.SweepSummary;
import org.dtnexplorer.io.Failures;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.scenario.ProtocolChoice;
import org.dtnexplorer.scenario.ProtocolRegistry;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.ScenarioKeys;
import org.dtnexplorer.scenario.SweepGrid;
import org.dtnexplorer.ui.forms.Form;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.Jobs;

/** State of the Experiment workspace: a sweep that is being set up, run or viewed. */
public final class ExperimentViewModel {
    private final ReadOnlyObjectWrapper<Optional<SweepSummary>> summary = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<SweepProgress>> progress =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper warning = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Optional<SweepFolder>> folder = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final List<RunResult> results = new ArrayList<>();
    private final CurrentComparison current;
    private final Jobs jobs;
    private final Consumer<Scenario> onOpenRun;
    private final Jobs.Job prepareJob;

    /** Has its own progress bar, and continues when other jobs are cancelled. */
    private final Jobs.Job sweepJob;

    private boolean summaryPending;

    /** A key with its values as the user writes them: {@code 12h, 24h}, or {@code 1..10} for whole numbers. */
    public record AxisInput(String key, String values) {}

    private record LoadedSweep(SweepFolder folder, List<RunResult> results, Optional<SweepRunner> sweep) {}

    public ExperimentViewModel(CurrentComparison current, Jobs jobs, Consumer<Scenario> onOpenRun) {
        this.current = current;
        this.jobs = jobs;
        this.onOpenRun = onOpenRun;
        prepareJob = jobs.create();
        sweepJob = jobs.createUnlisted();
    }

    public ReadOnlyObjectProperty<Optional<SweepSummary>> summary() {
        return summary.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<SweepProgress>> progress() {
        return progress.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** Why the sweep could not start, or which run failed last. */
    public ReadOnlyStringProperty error() {
        return error.getReadOnlyProperty();
    }

    /** Not empty if the folder mixes revisions of a protocol, or would once its missing runs are done. */
    public ReadOnlyStringProperty warning() {
        return warning.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<SweepFolder>> folder() {
        return folder.getReadOnlyProperty();
    }

    /** The scenario's own sweep, or else ten seeds. */
    public static List<AxisInput> suggestedAxes(ScenarioDocument document) {
        List<AxisInput> own = document.grid().axes().stream()
                .map(axis -> new AxisInput(axis.key(), String.join(", ", axis.labels())))
                .toList();
        return own.isEmpty() ? List.of(new AxisInput(SweepGrid.SEED, "1..10")) : own;
    }

    /** The keys in the settings forms, since those are the most useful to vary, each with its label. */
    static Map<String, String> sweepableKeys(Comparison comparison) {
        Map<String, String> labels = new LinkedHashMap<>();
        if (comparison.scenario().document().has(ScenarioKeys.TIMETABLE.path())) {
            labels.put(ScenarioKeys.PUNCTUALITY.path(), ScenarioKeys.PUNCTUALITY.label());
        }
        Form.ofScenario(comparison.scenario()).fields().forEach(field -> labels.put(field.key(), field.label()));
        for (int pane = 0; pane < comparison.panes().size(); pane++) {
            if (!comparison.panes().get(pane).isFork()) {
                String protocol = comparison.protocols().get(pane).label();
                Form.ofProtocol(comparison, pane).fields().stream()
                        .filter(field -> !field.key().endsWith(".label"))
                        .forEach(field -> labels.put(field.key(), protocol + ": " + field.label()));
            }
        }
        return labels;
    }

    private static List<String> parseValues(String values) {
        Matcher range =
                Pattern.compile("\\s*(\\d{1,9})\\s*\\.\\.\\s*(\\d{1,9})\\s*").matcher(values);
        return range.matches()
                ? LongStream.rangeClosed(Long.parseLong(range.group(1)), Long.parseLong(range.group(2)))
                        .limit(1_000_001)
                        .mapToObj(String::valueOf)
                        .toList()
                : Stream.of(StringUtils.split(values, ','))
                        .map(String::strip)
                        .filter(label -> !label.isEmpty())
                        .toList();
    }

    /** Sweeps the open scenario. The folder's name holds its hash, so a repeated sweep reuses its results. */
    public void start(List<AxisInput> axisInputs, String parent) {
        Scenario scenario = current.scenario();
        Map<String, List<String>> axes = new LinkedHashMap<>();
        axisInputs.stream()
                .filter(each -> !each.key().isBlank())
                .forEach(each -> axes.put(each.key().strip(), parseValues(each.values())));
        prepare(() -> {
            Scenario swept = scenario.reload(scenario.document().withSweep(axes));
            String name = StringUtils.left(
                    swept.title().replaceAll("[^\\p{L}\\p{N}]+", "-").toLowerCase(Locale.ROOT), 40);
            String hash = Manifest.of(swept.document()).fingerprint().substring(0, 8);
            return load(new SweepRunner(swept, parseFolder(parent).resolve(name + "-" + hash), Shard.WHOLE));
        });
    }

    private static Path parseFolder(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException invalid) {
            throw InputException.inFile(text, "this is not a valid name for a folder: " + invalid.getReason());
        }
    }

    /** Does the runs that are missing from the shown folder. */
    public void resume() {
        SweepFolder shown = folder.get().orElseThrow();
        ProtocolRegistry known = current.protocols().get();
        prepare(() -> load(new SweepRunner(
                Scenario.load(shown.manifest().document().withKnownProtocols(known)), shown.path(), Shard.WHOLE)));
    }

    public void open(Path path) {
        prepare(() -> {
            SweepFolder opened = SweepFolder.open(path);
            return new LoadedSweep(opened, opened.results(), Optional.empty());
        });
    }

    private static LoadedSweep load(SweepRunner sweep) {
        return new LoadedSweep(sweep.folder(), sweep.folder().results(), Optional.of(sweep));
    }

    private void prepare(Supplier<LoadedSweep> work) {
        error.set("");
        prepareJob.start("Preparing the sweep", work, this::show, this::showError);
    }

    private void show(LoadedSweep loaded) {
        cancel();
        results.clear();
        results.addAll(loaded.results());
        folder.set(Optional.of(loaded.folder()));
        showIdleState();
        loaded.sweep().ifPresent(this::run);
    }

    private void showError(Throwable failure) {
        error.set(
                failure instanceof InputException mistake && mistake.key().isPresent()
                        ? mistake.key().get() + ": " + mistake.problem()
                        : Failures.userMessage(failure).orElse(failure.toString()));
    }

    private void showIdleState() {
        SweepFolder shown = folder.get().orElseThrow();
        int done = (int) results.stream().mapToInt(RunResult::run).distinct().count();
        progress.set(Optional.of(new SweepProgress(done, shown.grid().size(), OptionalLong.empty())));
        warning.set((done < shown.grid().size() ? shown.warningBeforeNewRuns() : shown.mixedWarning()).orElse(""));
        summary.set(Optional.of(shown.summary(results)));
    }

    private void run(SweepRunner sweep) {
        running.set(true);
        SweepListener listener = new SweepListener() {
            @Override
            public void finished(List<RunResult> more, SweepProgress now) {
                onUiThread(sweep, now, () -> addResults(more));
            }

            @Override
            public void failed(int run, String why, SweepProgress now) {
                String values = sweep.folder().grid().describe(run);
                onUiThread(sweep, now, () -> error.set("Run " + (run + 1) + " (" + values + ") failed: " + why));
            }
        };
        Supplier<SweepRunner> work = () -> {
            sweep.run(Runtime.getRuntime().availableProcessors(), listener);
            return sweep;
        };
        sweepJob.start("Sweeping", work, done -> cancel(), failure -> {
            cancel();
            showError(failure);
        });
    }

    private void onUiThread(SweepRunner sweep, SweepProgress now, Runnable action) {
        jobs.runLater(() -> {
            if (running.get() && folder.get().equals(Optional.of(sweep.folder()))) {
                progress.set(Optional.of(now));
                action.run();
            }
        });
    }

    /** Results that arrive together cause only one update of the summary. */
    private void addResults(List<RunResult> more) {
        results.addAll(more);
        if (!summaryPending) {
            summaryPending = true;
            jobs.runLater(() -> {
                summaryPending = false;
                summary.set(folder.get().map(shown -> shown.summary(results)));
            });
        }
    }

    public void cancel() {
        sweepJob.cancel();
        if (running.get()) {
            running.set(false);
            showIdleState();
        }
    }

    /** Opens one run in Explore, with that protocol in the first pane and others of its group beside it. */
    public void openRun(RunResult result, List<String> group) {
        Manifest manifest = folder.get().orElseThrow().manifest();
        ScenarioDocument swept =
                manifest.document().withKnownProtocols(current.protocols().get());
        List<String> order = Stream.concat(Stream.of(result.label()), group.stream())
                .distinct()
                .limit(Comparison.MAX_PANES)
                .toList();
        prepareJob.start("Opening the run", () -> loadRun(manifest, swept, result.run(), order), onOpenRun);
    }

    private static Scenario loadRun(Manifest manifest, ScenarioDocument swept, int run, List<String> order) {
        if (!Manifest.of(swept)
                .hashes()
                .entrySet()
                .containsAll(manifest.hashes().entrySet())) {
            throw InputException.inFile(
                    String.join(", ", manifest.hashes().keySet()),
                    "the sweep's input files or plugins have changed or are not there, so this run cannot be repeated");
        }
        Scenario all = Scenario.load(swept.grid().documentOf(swept, run));
        List<ProtocolChoice> choices = order.stream()
                .flatMap(label ->
                        all.protocols().stream().filter(each -> each.label().equals(label)))
                .map(each -> new ProtocolChoice(
                        each.choice().protocol(), each.label(), each.choice().settings()))
                .toList();
        String title = "Run " + (run + 1) + ": " + swept.grid().describe(run);
        return all.reload(all.document().withProtocols(choices).withText("title", title));
    }
}
