package org.dtnexplorer.ui.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.routing.reaper.study.Walk;
import org.dtnexplorer.scenario.Contender;
import org.dtnexplorer.scenario.Topic;
import org.dtnexplorer.study.Finding;
import org.dtnexplorer.study.Question;
import org.dtnexplorer.trace.Trace;

/** State of the study panel: the REAPER topic, if any, and the position in its walk-through. */
public final class Studying {
    public final ObjectProperty<Optional<Topic>> topic = new SimpleObjectProperty<>(Optional.empty());

    /** Index of the chosen s-frame among those sent at the latest meeting. */
    public final IntegerProperty exchange = new SimpleIntegerProperty();

    /** How many slots after the current one the packet in a lookup may use. */
    public final IntegerProperty budget = new SimpleIntegerProperty();

    private final ReadOnlyObjectWrapper<Position> position =
            new ReadOnlyObjectWrapper<>(new Position(Walk.none(List.of(), ""), 0));
    private final Explorer explorer;
    private final Selection selection;

    public record Position(Walk walk, int index) {
        public Walk.Stage stage() {
            return walk.stages().get(index);
        }

        public boolean isLast() {
            return index == walk.stages().size() - 1;
        }
    }

    Studying(Explorer explorer) {
        this.explorer = explorer;
        selection = explorer.selection;
        for (ObservableValue<?> part : List.of(topic, exchange, budget, selection.pane, explorer.opened())) {
            part.addListener((value, before, after) -> ask());
        }
        selection.node.subscribe((before, node) -> {
            exchange.set(0);
            topic.set(topic.get().filter(any -> node.isPresent()));
        });
        explorer.onArrival(moment -> moment.finding().ifPresent(finding -> {
            if (finding instanceof Finding.Steps steps) {
                follow(steps.walk(), moment.gaze().question().orElseThrow().topic());
            }
        }));
    }

    /** The selected pane if it runs REAPER, or else the first pane that does. */
    public OptionalInt pane() {
        List<Contender> shown = explorer.opened().get().shown();
        return IntStream.concat(IntStream.of(selection.pane.get()), IntStream.range(0, shown.size()))
                .filter(pane -> pane < shown.size() && shown.get(pane).routing() instanceof ReaperSettings)
                .findFirst();
    }

    public ReaperSettings settings() {
        return (ReaperSettings)
                explorer.opened().get().shown().get(pane().orElseThrow()).routing();
    }

    private void ask() {
        OptionalInt pane = pane();
        if (topic.get().isEmpty() || pane.isEmpty()) {
            topic.set(Optional.empty());
            selection.question.set(Optional.empty());
            return;
        }
        selection.pane.set(pane.getAsInt());
        if (selection.node.get().isEmpty()) {
            IntList stations = explorer.scenario().world().traffic().baseStations();
            selection.selectNode(IntStream.range(0, explorer.scenario().trace().nodeCount())
                    .filter(node -> !stations.contains(node))
                    .findFirst()
                    .orElse(0));
        }
        selection.question.set(
                topic.get().map(chosen -> new Question(pane.getAsInt(), chosen, exchange.get(), budget.get())));
    }

    /** A new walk-through opens at its first stage; during play, or for a lookup, it opens at its result. */
    private void follow(Walk walk, Topic about) {
        Position now = position.get();
        int last = walk.stages().size() - 1;
        if (walk.subject().equals(now.walk().subject())) {
            position.set(new Position(walk, now.isLast() ? last : Math.min(last, now.index())));
        } else {
            position.set(new Position(walk, about == Topic.LOOKUP || explorer.playback.playing.get() ? last : 0));
        }
    }

    public ReadOnlyObjectProperty<Position> position() {
        return position.getReadOnlyProperty();
    }

    public void goTo(int index) {
        Walk walk = position.get().walk();
        position.set(new Position(walk, Math.max(0, Math.min(walk.stages().size() - 1, index))));
    }

    public void step(int stages) {
        goTo(position.get().index() + stages);
    }

    /** Goes to the selected node's next meeting, or the one before its latest. */
    public void goToMeeting(boolean next) {
        Trace trace = explorer.opened()
                .get()
                .lanes()
                .get(selection.pane.get())
                .world()
                .trace();
        long now = explorer.playback.now();
        explorer.playback.playing.set(false);
        exchange.set(0);
        selection.node.get().ifPresent(node -> {
            long from = next ? now : trace.adjacentStart(node, now + 1, false).orElse(now);
            trace.adjacentStart(node, from, next).ifPresent(explorer.playback::seek);
        });
    }
}
