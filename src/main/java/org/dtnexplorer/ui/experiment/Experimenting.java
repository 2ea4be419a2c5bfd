package org.dtnexplorer.ui.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
import org.dtnexplorer.experiment.Result;
import org.dtnexplorer.experiment.Shard;
import org.dtnexplorer.experiment.Summary;
import org.dtnexplorer.experiment.Sweep;
import org.dtnexplorer.experiment.SweepFolder;
import org.dtnexplorer.io.Failures;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.scenario.Grid;
import org.dtnexplorer.scenario.ProtocolChoice;
import org.dtnexplorer.scenario.Protocols;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.ui.forms.Form;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Jobs;
import org.dtnexplorer.ui.model.Workspace;

/** State of the Experiment workspace: a sweep that is being set up, run or viewed. */
public final class Experimenting {
    private final ReadOnlyObjectWrapper<Optional<Summary>> summary = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Sweep.Pace>> pace = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Optional<SweepFolder>> folder = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final List<Result> results = new ArrayList<>();
    private final Explorer explorer;
    private final Jobs.Job preparing;

    /** Has its own progress bar, and continues when other jobs are cancelled. */
    private final Jobs.Job sweeping;

    private boolean summaryDue;

    /** A key with its values as the user writes them: {@code 12h, 24h}, or {@code 1..10} for whole numbers. */
    public record Varied(String key, String values) {}

    private record Loaded(SweepFolder folder, List<Result> results, Optional<Sweep> sweep) {}

    public Experimenting(Explorer explorer) {
        this.explorer = explorer;
        preparing = explorer.jobs.create();
        sweeping = explorer.jobs.createQuiet();
    }

    public ReadOnlyObjectProperty<Optional<Summary>> summary() {
        return summary.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Sweep.Pace>> pace() {
        return pace.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** Why the sweep could not start, or which run failed last. */
    public ReadOnlyStringProperty problem() {
        return problem.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<SweepFolder>> folder() {
        return folder.getReadOnlyProperty();
    }

    /** The scenario's own sweep, or else ten seeds. */
    public static List<Varied> suggestedFor(ScenarioDocument document) {
        List<Varied> own = document.grid().axes().stream()
                .map(axis -> new Varied(axis.key(), String.join(", ", axis.labels())))
                .toList();
        return own.isEmpty() ? List.of(new Varied(Grid.SEED, "1..10")) : own;
    }

    /** The keys in the settings forms, since those are the most useful to vary. */
    public static List<String> keysOf(Opened opened) {
        Stream<Form> protocols = IntStream.range(0, opened.panes().size())
                .filter(pane -> !opened.panes().get(pane).isFork())
                .mapToObj(pane -> Form.ofProtocol(opened, pane));
        return Stream.concat(Stream.of(Form.ofScenario(opened.scenario())), protocols)
                .flatMap(form -> form.fields().stream())
                .map(Form.Field::key)
                .filter(key -> !key.endsWith(".label"))
                .distinct()
                .toList();
    }

    private static List<String> labelsOf(String values) {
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
    public void start(List<Varied> varied, Path parent) {
        Scenario scenario = explorer.scenario();
        Map<String, List<String>> axes = new LinkedHashMap<>();
        varied.stream()
                .filter(each -> !each.key().isBlank())
                .forEach(each -> axes.put(each.key().strip(), labelsOf(each.values())));
        prepare(() -> {
            Scenario swept = scenario.changedTo(scenario.document().sweeping(axes));
            String name = StringUtils.left(
                    swept.title().replaceAll("[^\\p{L}\\p{N}]+", "-").toLowerCase(Locale.ROOT), 40);
            return loaded(new Sweep(
                    swept,
                    parent.resolve(name + "-"
                            + Manifest.of(swept.document()).identity().substring(0, 8)),
                    Shard.WHOLE));
        });
    }

    /** Does the runs that are missing from the shown folder. */
    public void resume() {
        SweepFolder shown = folder.get().orElseThrow();
        Protocols known = explorer.protocols.get();
        prepare(() -> loaded(
                new Sweep(Scenario.load(shown.manifest().document().knowing(known)), shown.path(), Shard.WHOLE)));
    }

    public void open(Path path) {
        prepare(() -> {
            SweepFolder opened = SweepFolder.open(path);
            return new Loaded(opened, opened.results(), Optional.empty());
        });
    }

    private static Loaded loaded(Sweep sweep) {
        return new Loaded(sweep.folder(), sweep.folder().results(), Optional.of(sweep));
    }

    private void prepare(Supplier<Loaded> work) {
        problem.set("");
        preparing.start(
                "Preparing the sweep",
                work,
                loaded -> {
                    cancel();
                    results.clear();
                    results.addAll(loaded.results());
                    folder.set(Optional.of(loaded.folder()));
                    showRest();
                    loaded.sweep().ifPresent(this::run);
                },
                this::refuse);
    }

    private void refuse(Throwable failure) {
        problem.set(
                failure instanceof InputException mistake && mistake.key().isPresent()
                        ? mistake.key().get() + ": " + mistake.problem()
                        : Failures.explain(failure).orElse(failure.toString()));
    }

    private void showRest() {
        SweepFolder shown = folder.get().orElseThrow();
        pace.set(Optional.of(new Sweep.Pace(
                (int) results.stream().mapToInt(Result::run).distinct().count(),
                shown.grid().size(),
                OptionalLong.empty())));
        summary.set(Optional.of(shown.summary(results)));
    }

    private void run(Sweep sweep) {
        running.set(true);
        Sweep.Listener listener = new Sweep.Listener() {
            @Override
            public void finished(List<Result> more, Sweep.Pace now) {
                onUiThread(sweep, now, () -> take(more));
            }

            @Override
            public void failed(int run, String why, Sweep.Pace now) {
                onUiThread(
                        sweep,
                        now,
                        () -> problem.set("Run " + (run + 1) + " ("
                                + sweep.folder().grid().describe(run) + ") failed: " + why));
            }
        };
        sweeping.start(
                "Sweeping",
                () -> {
                    sweep.run(Runtime.getRuntime().availableProcessors(), listener);
                    return sweep;
                },
                done -> cancel(),
                failure -> {
                    cancel();
                    refuse(failure);
                });
    }

    private void onUiThread(Sweep sweep, Sweep.Pace now, Runnable action) {
        explorer.jobs.later(() -> {
            if (running.get() && folder.get().equals(Optional.of(sweep.folder()))) {
                pace.set(Optional.of(now));
                action.run();
            }
        });
    }

    /** Results that arrive together cause only one update of the summary. */
    private void take(List<Result> more) {
        results.addAll(more);
        if (!summaryDue) {
            summaryDue = true;
            explorer.jobs.later(() -> {
                summaryDue = false;
                summary.set(folder.get().map(shown -> shown.summary(results)));
            });
        }
    }

    public void cancel() {
        sweeping.cancel();
        if (running.get()) {
            running.set(false);
            showRest();
        }
    }

    /** Opens one run in Explore, with that protocol in the first pane and others of its group beside it. */
    public void explore(Result result, List<String> group) {
        Manifest manifest = folder.get().orElseThrow().manifest();
        Grid grid = manifest.document().grid();
        Protocols known = explorer.protocols.get();
        List<String> order = Stream.concat(Stream.of(result.label()), group.stream())
                .distinct()
                .limit(Opened.MAX_PANES)
                .toList();
        preparing.start(
                "Opening the run",
                () -> {
                    if (!Manifest.of(manifest.document().knowing(known))
                            .hashes()
                            .entrySet()
                            .containsAll(manifest.hashes().entrySet())) {
                        throw InputException.inFile(
                                String.join(", ", manifest.hashes().keySet()),
                                "the sweep's input files or plugins have changed or are not there, so this run cannot be repeated");
                    }
                    Scenario all =
                            Scenario.load(grid.documentOf(manifest.document().knowing(known), result.run()));
                    List<ProtocolChoice> choices = order.stream()
                            .flatMap(label -> all.contenders().stream()
                                    .filter(each -> each.label().equals(label)))
                            .map(each -> new ProtocolChoice(
                                    each.choice().protocol(),
                                    each.label(),
                                    each.choice().settings()))
                            .toList();
                    return all.changedTo(all.document()
                            .withProtocols(choices)
                            .withText("title", "Run " + (result.run() + 1) + ": " + grid.describe(result.run())));
                },
                scenario -> {
                    explorer.opener.open(scenario);
                    explorer.workspace.set(Workspace.EXPLORE);
                });
    }
}
