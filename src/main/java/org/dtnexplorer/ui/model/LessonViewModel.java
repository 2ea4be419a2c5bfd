package org.dtnexplorer.ui.model;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.dtnexplorer.lesson.Lesson;
import org.dtnexplorer.lesson.LessonFile;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.Speeds;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.units.Framing;

/** The open lesson, if any, and the student's position in it. */
public final class LessonViewModel {
    /** About how long a step plays. */
    private static final int PLAY_SECONDS = 8;

    private final ReadOnlyObjectWrapper<Optional<LessonPosition>> position =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final CurrentComparison current;
    private final Selection selection;
    private final PlaybackViewModel playback;
    private final ViewState viewState;
    private final StudyViewModel study;
    private final DockViewModel dock;
    private final ScenarioChanger changer;
    private final Jobs.Job loadJob;
    private boolean openingStep;

    /** {@code answer} is the student's answer to this step's question. It is blank if it was revealed without one. */
    public record LessonPosition(Lesson lesson, int index, Optional<String> answer) {
        public Lesson.LessonPage page() {
            return lesson.pages().get(index);
        }

        public boolean isLast() {
            return index == lesson.pages().size() - 1;
        }
    }

    LessonViewModel(
            CurrentComparison current,
            Selection selection,
            PlaybackViewModel playback,
            ViewState viewState,
            StudyViewModel study,
            DockViewModel dock,
            ScenarioChanger changer,
            Jobs.Job loadJob) {
        this.current = current;
        this.selection = selection;
        this.playback = playback;
        this.viewState = viewState;
        this.study = study;
        this.dock = dock;
        this.changer = changer;
        this.loadJob = loadJob;
        // A lesson's numbers are true only for its own scenarios, so any other change closes it.
        current.onReplaced((before, after) -> {
            if (!openingStep) {
                loadJob.cancel();
                position.set(Optional.empty());
            }
        });
    }

    public ReadOnlyObjectProperty<Optional<LessonPosition>> position() {
        return position.getReadOnlyProperty();
    }

    /** The lesson's scenario must already be open. */
    public void start(Lesson lesson) {
        viewState.showWorkspace(Workspace.EXPLORE);
        show(new LessonPosition(lesson, 0, Optional.empty()));
    }

    public void turnPage(int pages) {
        position.get()
                .filter(now -> now.index() + pages >= 0
                        && now.index() + pages < now.lesson().pages().size())
                .ifPresent(now -> show(new LessonPosition(now.lesson(), now.index() + pages, Optional.empty())));
    }

    /** Reveals the answer of an open question, since a clicker cannot choose one. Otherwise it turns the page. */
    public void revealOrTurnPage() {
        if (position.get()
                .filter(now -> now.page().quiz().isPresent() && now.answer().isEmpty())
                .isPresent()) {
            answer("");
        } else {
            turnPage(1);
        }
    }

    /** Records the answer and seeks to the time that reveals the correct one. */
    public void answer(String given) {
        position.get()
                .ifPresent(now -> now.page().quiz().ifPresent(quiz -> {
                    position.set(Optional.of(new LessonPosition(now.lesson(), now.index(), Optional.of(given))));
                    playback.pauseAt(quiz.revealAt());
                }));
    }

    public void close() {
        loadJob.cancel();
        position.set(Optional.empty());
        playback.pause();
    }

    /** First opens the step's scenario, if it differs from the one that is open. */
    private void show(LessonPosition next) {
        loadJob.cancel();
        Scenario scenario = next.page().setup().scenario();
        if (scenario.document().equals(current.scenario().document())) {
            setUp(next);
            return;
        }
        loadJob.start("Preparing the step", () -> Comparison.of(scenario), comparison -> {
            Scenario.View view = next.page().setup().view();
            openingStep = true;
            changer.showNew(
                    comparison,
                    new Scenario.View(
                            view.at(),
                            view.node(),
                            view.study(),
                            view.packet(),
                            changer.view().bookmarks(),
                            view.breakpoints()));
            openingStep = false;
            setUp(next);
        });
    }

    private void setUp(LessonPosition next) {
        LessonFile.StepSetup setup = next.page().setup();
        playback.pauseAt(setup.view().at());
        viewState.resetCamera();
        study.close();
        selection.clear();
        selection.selectPane(Math.min(setup.pane(), current.comparison().panes().size() - 1));
        setup.view().packet().ifPresent(selection::selectPacket);
        setup.view().node().ifPresent(selection::selectNode);
        setup.peer().ifPresent(peer -> selection.setFocus(StateView.Axis.PEER, peer));
        Framing framing = current.scenario().framing();
        setup.lookupDeadline()
                .ifPresent(within -> study.setSlotBudget((int)
                        Math.max(0, (setup.view().at() % framing.slotLength() + within) / framing.slotLength() - 1)));
        study.showTopic(setup.view().study());
        dock.selectTab(setup.dockTab().map(tab -> DockTab.valueOf(tab.name())));
        position.set(Optional.of(next));
        if (setup.until() > setup.view().at()) {
            playback.setSpeed(Speeds.indexUpTo(2 * (setup.until() - setup.view().at()) / PLAY_SECONDS));
            playback.playUntil(setup.until());
        } else {
            playback.setSpeed(Speeds.indexUpTo(Speeds.defaultRate(current.scenario())));
        }
    }
}
