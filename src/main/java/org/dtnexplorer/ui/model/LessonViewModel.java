package org.dtnexplorer.ui.model;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.dtnexplorer.lesson.Lesson;
import org.dtnexplorer.lesson.LessonFile;
import org.dtnexplorer.playback.Speeds;
import org.dtnexplorer.render.Camera;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.Framing;

/** The open lesson, if any, and the student's position in it. */
public final class LessonViewModel {
    /** About how long a step plays. */
    private static final int PLAY_SECONDS = 8;

    private final ReadOnlyObjectWrapper<Optional<LessonPosition>> position =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Explorer explorer;

    /** {@code given} is the student's answer to this step's question. */
    public record LessonPosition(Lesson lesson, int index, Optional<String> answer) {
        public Lesson.LessonPage page() {
            return lesson.pages().get(index);
        }

        public boolean isLast() {
            return index == lesson.pages().size() - 1;
        }
    }

    LessonViewModel(Explorer explorer) {
        this.explorer = explorer;
        // A lesson's numbers are true only for its own scenario, so any change closes it.
        explorer.comparison().subscribe((before, after) -> position.set(Optional.empty()));
    }

    public ReadOnlyObjectProperty<Optional<LessonPosition>> position() {
        return position.getReadOnlyProperty();
    }

    /** The lesson's scenario must already be open. */
    public void start(Lesson lesson) {
        explorer.workspace.set(Workspace.EXPLORE);
        show(new LessonPosition(lesson, 0, Optional.empty()));
    }

    public void turnPage(int pages) {
        position.get()
                .filter(now -> now.index() + pages >= 0
                        && now.index() + pages < now.lesson().pages().size())
                .ifPresent(now -> show(new LessonPosition(now.lesson(), now.index() + pages, Optional.empty())));
    }

    /** Records the answer and seeks to the time that reveals the correct one. */
    public void answer(String given) {
        position.get()
                .ifPresent(now -> now.page().quiz().ifPresent(quiz -> {
                    position.set(Optional.of(new LessonPosition(now.lesson(), now.index(), Optional.of(given))));
                    explorer.playback.playing.set(false);
                    explorer.playback.seek(quiz.revealAt());
                }));
    }

    public void close() {
        position.set(Optional.empty());
        explorer.playback.playing.set(false);
    }

    private void show(LessonPosition next) {
        LessonFile.StepSetup setup = next.page().setup();
        Selection selection = explorer.selection;
        PlaybackViewModel playback = explorer.playback;
        playback.playing.set(false);
        playback.seek(setup.view().at());
        explorer.camera.set(Camera.WHOLE);
        explorer.study.topic.set(Optional.empty());
        selection.clear();
        selection.pane.set(
                Math.min(setup.pane(), explorer.comparison().get().panes().size() - 1));
        selection.packet.set(setup.view().packet());
        setup.view().node().ifPresent(selection::selectNode);
        setup.peer().ifPresent(peer -> selection.setFocus(StateView.Axis.PEER, peer));
        Framing framing = explorer.scenario().framing();
        setup.lookupDeadline()
                .ifPresent(within -> explorer.study.slotBudget.set((int)
                        Math.max(0, (setup.view().at() % framing.slotLength() + within) / framing.slotLength() - 1)));
        explorer.study.topic.set(setup.view().study());
        explorer.debugger.tool.set(setup.dockTab().map(aid -> DockTab.valueOf(aid.name())));
        position.set(Optional.of(next));
        if (setup.until() > setup.view().at()) {
            playback.speed.set(
                    Speeds.indexUpTo(2 * (setup.until() - setup.view().at()) / PLAY_SECONDS));
            playback.playUntil(setup.until());
        } else {
            playback.speed.set(Speeds.indexUpTo(Speeds.defaultRate(explorer.scenario())));
        }
    }
}
