package org.dtnexplorer.ui.model;

import com.fasterxml.jackson.databind.node.LongNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.dtnexplorer.experiment.GridRunner;
import org.dtnexplorer.experiment.SeedRange;
import org.dtnexplorer.experiment.SeedResults;
import org.dtnexplorer.experiment.SeedRun;
import org.dtnexplorer.experiment.SeedSweep;
import org.dtnexplorer.scenario.ProtocolRegistry;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.ScenarioKeys;
import org.dtnexplorer.ui.model.SeedsState.Activity;

/**
 * Runs the open scenario under other seeds and punctualities, one run at a time on a thread of low priority. A run
 * starts only while the panes are not waiting for a simulation of their own.
 */
public final class SeedsViewModel {
    private static final SeedRange SEEDS = SeedRange.DEFAULT;
    private static final int CACHED_SCENARIOS = 32;

    /** Above any of these, one run is heavy enough that the user decides whether to do ten. */
    private static final int MAX_CONTACTS = 200_000;

    private static final int MAX_PACKETS = 20_000;
    private static final long MAX_RUN_NANOS = 30_000_000_000L;

    private final CurrentComparison current;
    private final PlaybackViewModel playback;
    private final EditorViewModel editor;
    private final Jobs jobs;
    private final Jobs.Job job;
    private final ReadOnlyObjectWrapper<SeedsState> state = new ReadOnlyObjectWrapper<>();

    /** The least recently used comes first. */
    private final Map<ScenarioFamily, SeedResults> cache = new LinkedHashMap<>(CACHED_SCENARIOS, 0.75f, true);

    private ScenarioFamily family;
    private Optional<SeedSweep> sweep = Optional.empty();
    private Optional<String> error = Optional.empty();
    private Activity activity = Activity.STOPPED;
    private boolean automatic;
    private boolean askedFor;

    /** Scenarios that differ only in seed and punctuality, and so share their results. */
    private record ScenarioFamily(Path path, String text, ProtocolRegistry protocols) {
        static ScenarioFamily of(ScenarioDocument document) {
            return new ScenarioFamily(document.path(), SeedRun.familyOf(document), document.protocols());
        }
    }

    SeedsViewModel(CurrentComparison current, PlaybackViewModel playback, EditorViewModel editor, Jobs jobs) {
        this.current = current;
        this.playback = playback;
        this.editor = editor;
        this.jobs = jobs;
        job = jobs.createUnlisted();
        family = ScenarioFamily.of(current.scenario().document());
        publish();
        current.onReplaced((before, after) -> followScenario());
        playback.onFinalSnapshot(snapshot -> startNext());
        jobs.activity().subscribe((before, after) -> jobs.runLater(this::startNext));
    }

    public ReadOnlyObjectProperty<SeedsState> state() {
        return state.getReadOnlyProperty();
    }

    /** From now on, each scenario is compared without being asked, unless it is heavy. */
    public void startAutomatically() {
        automatic = true;
        setActivity(initialActivity());
    }

    /** Starts or resumes, however heavy the scenario is. */
    public void start() {
        askedFor = true;
        error = Optional.empty();
        setActivity(Activity.RUNNING);
    }

    /** Finished runs are kept. */
    public void stop() {
        job.cancel();
        setActivity(Activity.STOPPED);
    }

    /** Shows another seed in the panes, at the same moment. */
    public void openSeed(long seed) {
        if (seed != current.scenario().world().seed()) {
            editor.tryOut(document -> document.with(ScenarioKeys.SEED.path(), new LongNode(seed)), false);
        }
    }

    /** If {@code continuesDrag} is true, the change joins the undo step of the previous one. */
    public void setPunctuality(double value, boolean continuesDrag) {
        if (state.get().shown().punctuality().isPresent()) {
            editor.tryOut(document -> document.withNumber(ScenarioKeys.PUNCTUALITY.path(), value), continuesDrag);
        }
    }

    private void followScenario() {
        job.cancel();
        ScenarioDocument document = current.scenario().document();
        ScenarioFamily next = ScenarioFamily.of(document);
        // The files that a scenario refers to may have changed since they were last read.
        boolean stale = current.isNewlyOpened() && !document.inputs().isEmpty();
        if (stale) {
            cache.clear();
        }
        if (stale || !next.equals(family)) {
            family = next;
            sweep = Optional.empty();
            error = Optional.empty();
            askedFor = false;
            activity = initialActivity();
        }
        publish();
    }

    private Activity initialActivity() {
        Scenario scenario = current.scenario();
        if (scenario.trace().contactCount() > MAX_CONTACTS
                || scenario.world().traffic().packets().size() > MAX_PACKETS) {
            return Activity.HELD_BACK;
        }
        return automatic ? Activity.RUNNING : Activity.STOPPED;
    }

    private void setActivity(Activity next) {
        activity = next;
        publish();
        startNext();
    }

    private SeedResults results() {
        SeedResults results = cache.computeIfAbsent(family, first -> new SeedResults());
        if (cache.size() > CACHED_SCENARIOS) {
            cache.remove(cache.keySet().iterator().next());
        }
        return results;
    }

    private void startNext() {
        boolean panesReady = playback.snapshot().get().isPresent()
                && playback.progress().get() >= 1
                && jobs.activity().get().isEmpty();
        if (!panesReady || job.isBusy() || state.get().activity() != Activity.RUNNING) {
            return;
        }
        Scenario scenario = current.scenario();
        if (sweep.isEmpty()) {
            inBackground(() -> sweepOf(scenario), made -> sweep = Optional.of(made), reason -> {
                error = Optional.of(reason);
                activity = Activity.STOPPED;
            });
        } else {
            SeedResults results = results();
            SeedResults.plan(SeedRun.of(scenario), SEEDS).stream()
                    .filter(run -> !results.hasEnded(run))
                    .findFirst()
                    .ifPresent(run -> simulate(sweep.orElseThrow().scenario(), run, results));
        }
    }

    /** The punctuality chart always has GLEANER, which is made for people who are not punctual. */
    private static SeedSweep sweepOf(Scenario scenario) {
        SeedSweep sweep = SeedSweep.of(scenario, SEEDS);
        return SeedRun.of(scenario).punctuality().isPresent() ? sweep.withReference("gleaner") : sweep;
    }

    private void simulate(Scenario base, SeedRun run, SeedResults results) {
        long started = System.nanoTime();
        inBackground(
                () -> GridRunner.simulate(base.reload(run.applyTo(base.document())), 0),
                finished -> {
                    results.add(run, finished);
                    if (!askedFor && System.nanoTime() - started > MAX_RUN_NANOS) {
                        activity = Activity.HELD_BACK;
                    }
                },
                reason -> results.addFailure(run, reason));
    }

    @SuppressWarnings("ThreadPriorityCheck") // The priority is only a hint; no result depends on it.
    private <T> void inBackground(Supplier<T> work, Consumer<T> onDone, Consumer<String> onError) {
        job.start(
                "",
                () -> {
                    Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
                    return work.get();
                },
                result -> {
                    onDone.accept(result);
                    setActivity(activity);
                },
                failure -> {
                    onError.accept(GridRunner.reasonOf(failure));
                    setActivity(activity);
                });
    }

    private void publish() {
        state.set(SeedsState.of(SeedRun.of(current.scenario()), SEEDS, sweep, results(), activity, error));
    }
}
