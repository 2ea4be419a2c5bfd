package org.dtnexplorer.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.scenario.ConfiguredProtocol;
import org.dtnexplorer.scenario.StudyTopic;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.study.StudyQuery;
import org.dtnexplorer.study.StudyResult;
import org.dtnexplorer.study.StudyStep;
import org.dtnexplorer.study.StudySteps;
import org.dtnexplorer.trace.Trace;

/** State of All grids: whether it is open and with which detail, the meeting that it explains, and the step. */
public final class StudyViewModel {
    private static final int NODES_FIRST_SHOWN = 48;

    private final ReadOnlyObjectWrapper<Optional<StudyTopic>> topic = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Position>> position = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final CurrentComparison current;
    private final PlaybackViewModel playback;
    private final Selection selection;
    private int slotBudget;
    private int firstNode;
    private int nodesShown = NODES_FIRST_SHOWN;

    /** The meeting that is explained, for as long as the clock stays at {@link #explainedAt}. */
    private int contact = StudyQuery.NO_CONTACT;

    private long explainedAt;

    /** The step at which the steps that have been asked for will open. Keys pressed meanwhile move it. */
    private OptionalInt awaitedStep = OptionalInt.empty();

    public record Position(StudySteps walk, int index) {
        public StudyStep step() {
            return walk.steps().get(index);
        }

        public boolean isLast() {
            return index == walk.steps().size() - 1;
        }
    }

    StudyViewModel(CurrentComparison current, Selection selection, PlaybackViewModel playback) {
        this.current = current;
        this.selection = selection;
        this.playback = playback;
        selection.pane().subscribe((before, pane) -> {
            // A fork may have another trace, in which the contact's index means another meeting.
            if (before.intValue() >= current.histories().size()
                    || !traceOf(before.intValue()).equals(trace())) {
                leaveMeeting();
            }
            if (!runsReaper(pane.intValue())) {
                dropDetail();
            }
            updateQuery();
        });
        current.onReplaced((before, after) -> {
            leaveMeeting();
            updateQuery();
        });
        selection.node().subscribe((before, node) -> {
            if (node.isEmpty() && isAboutNode()) {
                dropDetail();
                updateQuery();
            }
        });
        playback.onFinalSnapshot(this::showSteps);
    }

    /** Empty while the panes are shown. */
    public ReadOnlyObjectProperty<Optional<StudyTopic>> topic() {
        return topic.getReadOnlyProperty();
    }

    /** Whether All grids is shown in place of the panes. */
    public ObservableValue<Boolean> open() {
        return topic.map(Optional::isPresent);
    }

    /** Shows a topic, or the panes if empty. A detail that is opened during a meeting is about that meeting's nodes. */
    public void showTopic(Optional<StudyTopic> next) {
        topic.set(next);
        awaitedStep = OptionalInt.empty();
        if (next.isEmpty()) {
            leaveMeeting();
        } else if (contact != StudyQuery.NO_CONTACT && isAboutNode()) {
            int first = trace().first(contact);
            int second = trace().second(contact);
            boolean swap = selection.node().get().equals(OptionalInt.of(second)) || isStation(first);
            selection.selectNode(swap ? second : first);
            selection.setFocus(StateView.Axis.PEER, swap ? first : second);
        }
        updateQuery();
    }

    public void showAllGrids() {
        showTopic(topic.get().or(() -> Optional.of(StudyTopic.ALL_GRIDS)));
    }

    public void close() {
        showTopic(Optional.empty());
    }

    /** How many slots after the current one the packet in a lookup may use. */
    public int slotBudget() {
        return slotBudget;
    }

    public void setSlotBudget(int slots) {
        slotBudget = slots;
        updateQuery();
    }

    /** Only the cards of these nodes are computed. */
    public void setNodesInView(int first, int count) {
        firstNode = first;
        nodesShown = count;
        updateQuery();
    }

    /** The selected pane if it runs REAPER, or else the first pane that does. */
    public OptionalInt reaperPane() {
        return IntStream.concat(
                        IntStream.of(selection.pane().get()),
                        IntStream.range(0, current.histories().size()))
                .filter(this::runsReaper)
                .findFirst();
    }

    public boolean runsReaper(int pane) {
        List<ConfiguredProtocol> shown = current.comparison().protocols();
        return pane < shown.size() && shown.get(pane).routing() instanceof ReaperSettings;
    }

    public ReaperSettings settings() {
        return (ReaperSettings)
                current.comparison().protocols().get(reaperPane().orElseThrow()).routing();
    }

    /** Empty while nothing is being explained. */
    public ReadOnlyObjectProperty<Optional<Position>> position() {
        return position.getReadOnlyProperty();
    }

    public void goTo(int index) {
        position.get().ifPresent(now -> moveTo(now.walk(), index));
    }

    /** Goes to the next step, and after the last one to the next meeting. It opens All grids if that is closed. */
    public void next() {
        step(1);
    }

    public void back() {
        step(-1);
    }

    /** {@code by} is 1 or -1. */
    public void step(int by) {
        if (awaitedStep.isPresent()) {
            awaitedStep = OptionalInt.of(Math.max(0, awaitedStep.getAsInt() + by));
            return;
        }
        Position now = position.get().orElse(null);
        if (now != null && (by > 0 ? !now.isLast() : now.index() > 0)) {
            playback.pause();
            goTo(now.index() + by);
        } else if (isAboutNode() && contact != StudyQuery.NO_CONTACT) {
            showTopic(Optional.of(StudyTopic.ALL_GRIDS));
        } else {
            explainAdjacent(by > 0, by > 0 ? 0 : Short.MAX_VALUE);
        }
    }

    /** Goes to the first step of the next meeting, or of the one before. */
    public void goToMeeting(boolean forward) {
        explainAdjacent(forward, 0);
    }

    private void explainAdjacent(boolean forward, int step) {
        adjacentMeeting(forward).ifPresent(found -> {
            playback.pauseAt(trace().start(found));
            contact = found;
            explainedAt = playback.targetTime();
            awaitedStep = OptionalInt.of(step);
            topic.set(topic.get().filter(StudyTopic.MEETING::equals).or(() -> Optional.of(StudyTopic.ALL_GRIDS)));
            updateQuery();
        });
    }

    /** Next starts with a meeting that is under way. On the wall, it keeps to the meetings of the selected node. */
    private OptionalInt adjacentMeeting(boolean forward) {
        Trace trace = trace();
        World world = current.scenario().world();
        OptionalInt node =
                trace.nodeCount() > StudyQuery.FEW_NODES ? selection.node().get() : OptionalInt.empty();
        IntPredicate wanted = each -> trace.start(each) >= world.start()
                && trace.start(each) <= world.end()
                && (node.isEmpty() || trace.involves(each, node.getAsInt()));
        long now = playback.targetTime();
        boolean explaining = contact != StudyQuery.NO_CONTACT && now == explainedAt;
        if (!forward) {
            int before = explaining ? contact : trace.startedBy(now);
            return IntStream.iterate(before - 1, each -> each >= 0, each -> each - 1)
                    .filter(wanted)
                    .findFirst();
        }
        int from = explaining
                ? contact + 1
                : trace.startedBy(IntStream.of(trace.activeAt(now))
                                .filter(wanted)
                                .mapToLong(trace::start)
                                .max()
                                .orElse(now)
                        - 1);
        return IntStream.range(from, trace.contactCount()).filter(wanted).findFirst();
    }

    private Trace trace() {
        return traceOf(selection.pane().get());
    }

    private Trace traceOf(int pane) {
        List<RunHistory> histories = current.histories();
        return histories.get(Math.min(pane, histories.size() - 1)).world().trace();
    }

    private boolean isStation(int node) {
        return current.scenario().world().traffic().baseStations().contains(node);
    }

    private boolean isAboutNode() {
        return topic.get()
                .filter(shown -> shown != StudyTopic.ALL_GRIDS && shown != StudyTopic.MEETING)
                .isPresent();
    }

    private void dropDetail() {
        topic.set(topic.get().map(any -> StudyTopic.ALL_GRIDS));
    }

    private void leaveMeeting() {
        contact = StudyQuery.NO_CONTACT;
        awaitedStep = OptionalInt.empty();
        position.set(Optional.empty());
    }

    private void updateQuery() {
        if (topic.get().filter(shown -> shown != StudyTopic.ALL_GRIDS).isPresent()) {
            reaperPane().ifPresentOrElse(selection::selectPane, this::dropDetail);
        }
        if (isAboutNode() && selection.node().get().isEmpty()) {
            selection.selectNode(IntStream.range(0, trace().nodeCount())
                    .filter(node -> !isStation(node))
                    .findFirst()
                    .orElse(0));
        }
        selection.setStudyQuery(topic.get()
                .map(shown ->
                        new StudyQuery(selection.pane().get(), shown, contact, slotBudget, firstNode, nodesShown)));
    }

    private void showSteps(Snapshot snapshot) {
        if (contact != StudyQuery.NO_CONTACT
                && (playback.targetTime() != explainedAt || playback.playing().get())) {
            leaveMeeting();
            updateQuery();
        }
        if (snapshot.request().query().equals(selection.studyQuery().get())
                && snapshot.studyResult().orElse(null) instanceof StudyResult.AllGrids grids) {
            grids.steps()
                    .ifPresentOrElse(walk -> moveTo(walk, openingStep(walk)), () -> position.set(Optional.empty()));
            awaitedStep = OptionalInt.empty();
        }
    }

    /** A lookup opens at its result, as does anything during play. A change of detail keeps the phase. */
    private int openingStep(StudySteps walk) {
        Position now = position.get().orElse(null);
        if (awaitedStep.isPresent()) {
            return awaitedStep.getAsInt();
        }
        if (now != null && now.walk().subject().equals(walk.subject()) && !now.isLast()) {
            return now.index();
        }
        if ((now != null && now.walk().subject().equals(walk.subject()))
                || playback.playing().get()
                || topic.get().equals(Optional.of(StudyTopic.LOOKUP))) {
            return Integer.MAX_VALUE;
        }
        return now == null
                ? 0
                : walk.steps().stream()
                        .map(StudyStep::phase)
                        .toList()
                        .indexOf(now.step().phase());
    }

    private void moveTo(StudySteps walk, int index) {
        position.set(Optional.of(new Position(
                walk, Math.max(0, Math.min(walk.steps().size() - 1, index)))));
    }
}
