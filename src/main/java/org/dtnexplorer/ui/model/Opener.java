package org.dtnexplorer.ui.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.lesson.Lesson;
import org.dtnexplorer.lesson.LessonFile;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.scenario.Protocols;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.Template;
import org.dtnexplorer.scenario.edit.ImportPreview;

/** Opens files, samples and lessons in the background, in place of the scenario that is open. */
public final class Opener {
    private final Explorer explorer;
    private final Jobs.Job loading;
    private Consumer<Runnable> askBeforeLoss = Runnable::run;
    private Consumer<ImportPreview> askAboutImport =
            preview -> preview.scenario().ifPresent(this::open);

    /** Edits use {@code loading} too, so an edit cancels an unfinished open, and the reverse. */
    Opener(Explorer explorer, Jobs.Job loading) {
        this.explorer = explorer;
        this.loading = loading;
    }

    /** Sets the prompt that is shown, instead of opening a trace, when its format is uncertain. */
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

    /** Sets the prompt shown before unsaved work is lost. It gets the action to run if the user agrees. */
    public void onLoss(Consumer<Runnable> ask) {
        askBeforeLoss = ask;
    }

    /** Runs an action that discards the open scenario. Asks the user first if there is unsaved work. */
    public void dropping(Runnable action) {
        if (explorer.editing.draft().get().isChanged()
                || !explorer.editing.unsavedForks().isEmpty()) {
            askBeforeLoss.accept(action);
        } else {
            action.run();
        }
    }

    /** Opens a trace, a scenario or a lesson. */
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

    /** Records the file that the open scenario came from. Save may overwrite it, unless it is a trace. */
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

    /** Runs in the background, and returns the action to run next on the UI thread. */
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

    /** Shows the import options of the open scenario's trace file, so that they can be changed. */
    public void previewImport() {
        Scenario scenario = explorer.scenario();
        loading.start("Reading the trace", () -> ImportPreview.of(scenario, scenario.document()), askAboutImport);
    }
}
