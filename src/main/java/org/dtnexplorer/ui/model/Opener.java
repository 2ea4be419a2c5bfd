package org.dtnexplorer.ui.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dtnexplorer.replay.lesson.Lesson;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.scenario.ImportPreview;
import org.dtnexplorer.scenario.LessonFile;
import org.dtnexplorer.scenario.Protocols;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.Template;
import org.dtnexplorer.trace.InputException;

/** Opens files, samples and lessons in the background, in place of the scenario that is open. */
public final class Opener {
    private final Explorer explorer;
    private final Jobs.Job loading;
    private Consumer<Runnable> askBeforeLoss = Runnable::run;
    private Consumer<ImportPreview> askAboutImport =
            preview -> preview.scenario().ifPresent(this::open);

    /** {@code loading} also runs changes, so that the later of a change and an opening wins. */
    Opener(Explorer explorer, Jobs.Job loading) {
        this.explorer = explorer;
        this.loading = loading;
    }

    /** Who is shown a trace that is in doubt, in place of opening it. */
    public void onDoubt(Consumer<ImportPreview> ask) {
        askAboutImport = ask;
    }

    public void loadPlugin(Path jar) {
        Protocols before = explorer.protocols.get();
        loading.start("Loading " + jar.getFileName(), () -> before.withPlugin(jar), known -> {
            explorer.protocols.set(known);
            explorer.debugging.stops.say("Loaded "
                    + known.all().stream()
                            .filter(protocol -> !before.all().contains(protocol))
                            .map(Protocol::name)
                            .collect(Collectors.joining(", "))
                    + ". Add it with + Protocol.");
        });
    }

    /** Who is asked before unsaved work is lost. It is given what to do if the user agrees. */
    public void onLoss(Consumer<Runnable> ask) {
        askBeforeLoss = ask;
    }

    /** Does something that drops the open scenario, unless the user would rather keep unsaved work. */
    public void dropping(Runnable action) {
        if (explorer.editing.draft().get().isChanged()
                || !explorer.editing.unsavedForks().isEmpty()) {
            askBeforeLoss.accept(action);
        } else {
            action.run();
        }
    }

    /** A trace, a scenario or a lesson. */
    public void open(Path file) {
        Protocols known = explorer.protocols.get();
        loading.start(
                "Opening " + file.getFileName(),
                () -> {
                    ScenarioDocument document = ScenarioDocument.open(file).knowing(known);
                    return LessonFile.isLesson(document)
                            ? read(LessonFile.read(document, Scenario.load(LessonFile.scenarioOf(document))))
                            : read(document, () -> cameFrom(document));
                },
                then -> {
                    explorer.lastFile.set(Optional.of(file));
                    then.run();
                });
    }

    /** Tells it that the open scenario is that of a file, to which Save may write if that is not a trace. */
    public void cameFrom(ScenarioDocument file) {
        if (!file.isBareTrace()) {
            explorer.editing.keptIn(file.path());
        }
    }

    public void open(Sample sample) {
        open(sample.label(), sample.document(), () -> {});
    }

    public void create(Template template) {
        open(template.label(), template.document(), () -> explorer.workspace.set(Workspace.EDIT));
    }

    private void open(String name, ScenarioDocument document, Runnable then) {
        loading.start("Opening " + name, () -> read(document, then), Runnable::run);
    }

    public void open(Scenario scenario) {
        loading.start("Opening " + scenario.title(), () -> prepare(scenario, () -> {}), Runnable::run);
    }

    public void teach(Supplier<LessonFile> lesson) {
        loading.start("Preparing the lesson", () -> read(lesson.get()), Runnable::run);
    }

    private Runnable read(LessonFile file) {
        Lesson lesson = Lesson.of(file);
        return prepare(lesson.scenario(), () -> explorer.teaching.start(lesson));
    }

    /** Reads in the background, and gives what is then to be done on the window's thread. */
    private Runnable read(ScenarioDocument document, Runnable then) {
        ImportPreview preview;
        try {
            Scenario scenario = Scenario.load(document);
            if (!(document.isBareTrace() && scenario.source().guessed())) {
                return prepare(scenario, then);
            }
            preview = ImportPreview.of(scenario, document);
        } catch (InputException problem) {
            preview = ImportPreview.refused(document, problem);
            if (!preview.canHelp()) {
                throw problem;
            }
        }
        ImportPreview asked = preview;
        return () -> askAboutImport.accept(asked);
    }

    private Runnable prepare(Scenario scenario, Runnable then) {
        Opened next = Opened.of(scenario);
        return () -> dropping(() -> {
            explorer.showAfresh(next, scenario.view());
            then.run();
        });
    }

    /** Shows how the open scenario's trace file is read, so that it can be changed. */
    public void previewImport() {
        Scenario scenario = explorer.scenario();
        loading.start("Reading the trace", () -> ImportPreview.of(scenario, scenario.document()), askAboutImport);
    }
}
