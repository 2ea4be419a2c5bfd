package org.dtnexplorer.ui.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.routing.reaper.study.Walkthrough;
import org.dtnexplorer.scenario.ConfiguredProtocol;
import org.dtnexplorer.scenario.StudyTopic;
import org.dtnexplorer.study.StudyQuery;
import org.dtnexplorer.study.StudyResult;
import org.dtnexplorer.trace.Trace;

/** State of the study panel: the REAPER topic, if any, and the position in its walk-through. */
public final class StudyViewModel {
    private final ReadOnlyObjectWrapper<Optional<StudyTopic>> topic = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyIntegerWrapper exchange = new ReadOnlyIntegerWrapper();
    private final ReadOnlyIntegerWrapper slotBudget = new ReadOnlyIntegerWrapper();
    private final ReadOnlyObjectWrapper<Position> position =
            new ReadOnlyObjectWrapper<>(new Position(Walkthrough.empty(List.of(), ""), 0));
    private final CurrentComparison current;
    private final PlaybackViewModel playback;
    private final Selection selection;

    public record Position(Walkthrough walk, int index) {
        public Walkthrough.Stage stage() {
            return walk.stages().get(index);
        }

        public boolean isLast() {
            return index == walk.stages().size() - 1;
        }
    }

    StudyViewModel(CurrentComparison current, Selection selection, PlaybackViewModel playback) {
        this.current = current;
        this.selection = selection;
        this.playback = playback;
        for (ObservableValue<?> part : List.of(topic, exchange, slotBudget, selection.pane())) {
            part.addListener((value, before, after) -> updateQuery());
        }
        current.onReplaced((before, after) -> updateQuery());
        selection.node().subscribe((before, node) -> {
            exchange.set(0);
            topic.set(topic.get().filter(any -> node.isPresent()));
        });
        playback.onFinalSnapshot(snapshot -> snapshot.studyResult().ifPresent(result -> {
            if (result instanceof StudyResult.Steps steps) {
                showWalkthrough(
                        steps.walk(), snapshot.request().query().orElseThrow().topic());
            }
        }));
    }

    public ReadOnlyObjectProperty<Optional<StudyTopic>> topic() {
        return topic.getReadOnlyProperty();
    }

    /** Shows a topic, or closes the study if empty. */
    public void showTopic(Optional<StudyTopic> next) {
        topic.set(next);
    }

    /** Whether All grids is shown in place of the panes. */
    public ObservableValue<Boolean> open() {
        return topic.map(Optional::isPresent);
    }

    public void showAllGrids() {
        topic.set(topic.get().or(() -> Optional.of(StudyTopic.MEETING)));
    }

    public void next() {
        step(1);
    }

    public void back() {
        step(-1);
    }

    public void close() {
        topic.set(Optional.empty());
    }

    /** Chooses an s-frame by its index among those sent at the latest meeting. */
    public void selectExchange(int index) {
        exchange.set(index);
    }

    /** How many slots after the current one the packet in a lookup may use. */
    public int slotBudget() {
        return slotBudget.get();
    }

    public void setSlotBudget(int slots) {
        slotBudget.set(slots);
    }

    /** The selected pane if it runs REAPER, or else the first pane that does. */
    public OptionalInt reaperPane() {
        List<ConfiguredProtocol> shown = current.comparison().protocols();
        return IntStream.concat(IntStream.of(selection.pane().get()), IntStream.range(0, shown.size()))
                .filter(pane -> pane < shown.size() && shown.get(pane).routing() instanceof ReaperSettings)
                .findFirst();
    }

    public ReaperSettings settings() {
        return (ReaperSettings)
                current.comparison().protocols().get(reaperPane().orElseThrow()).routing();
    }

    private void updateQuery() {
        OptionalInt pane = reaperPane();
        if (topic.get().isEmpty() || pane.isEmpty()) {
            topic.set(Optional.empty());
            selection.setStudyQuery(Optional.empty());
            return;
        }
        selection.selectPane(pane.getAsInt());
        if (selection.node().get().isEmpty()) {
            IntList stations = current.scenario().world().traffic().baseStations();
            selection.selectNode(IntStream.range(0, current.scenario().trace().nodeCount())
                    .filter(node -> !stations.contains(node))
                    .findFirst()
                    .orElse(0));
        }
        selection.setStudyQuery(
                topic.get().map(chosen -> new StudyQuery(pane.getAsInt(), chosen, exchange.get(), slotBudget.get())));
    }

    /** A new walk-through opens at its first stage; during play, or for a lookup, it opens at its result. */
    private void showWalkthrough(Walkthrough walk, StudyTopic about) {
        Position now = position.get();
        int last = walk.stages().size() - 1;
        if (walk.subject().equals(now.walk().subject())) {
            position.set(new Position(walk, now.isLast() ? last : Math.min(last, now.index())));
        } else {
            position.set(new Position(
                    walk, about == StudyTopic.LOOKUP || playback.playing().get() ? last : 0));
        }
    }

    public ReadOnlyObjectProperty<Position> position() {
        return position.getReadOnlyProperty();
    }

    public void goTo(int index) {
        Walkthrough walk = position.get().walk();
        position.set(new Position(walk, Math.max(0, Math.min(walk.stages().size() - 1, index))));
    }

    public void step(int stages) {
        goTo(position.get().index() + stages);
    }

    /** Goes to the selected node's next meeting, or the one before its latest. */
    public void goToMeeting(boolean next) {
        Trace trace = current.histories().get(selection.pane().get()).world().trace();
        long now = playback.now();
        playback.pause();
        exchange.set(0);
        selection.node().get().ifPresent(node -> {
            long from = next ? now : trace.adjacentStart(node, now + 1, false).orElse(now);
            trace.adjacentStart(node, from, next).ifPresent(playback::seek);
        });
    }
}
