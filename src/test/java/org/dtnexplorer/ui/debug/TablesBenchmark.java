package org.dtnexplorer.ui.debug;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.debug.Recording;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.SeekBenchmark;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.table.TableModel;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.units.Numbers;

/** Times the debugger's work on a scenario's last pane. Its arguments are those of {@code SeekBenchmark}. */
public final class TablesBenchmark {
    private TablesBenchmark() {}

    public static void main(String[] args) {
        Scenario scenario = SeekBenchmark.load(args);
        try (Explorer explorer = new Explorer(Comparison.of(scenario), scenario.view(), task -> {}, failure -> {})) {
            explorer.playback.close();
            Comparison comparison = explorer.current.comparison();
            RunHistory history =
                    comparison.histories().get(comparison.histories().size() - 1);
            Recording recording = timed("recording", () -> new Recording(history));
            timed("loss causes", recording::losses);
            TableModel events = new TableModels(comparison, explorer.selection, explorer.debugger).events(recording);
            System.out.println(Numbers.count(events.rows().size(), "event"));
            timed("filter", () -> events.filtered("handed node:12"));
            timed("sort", () -> events.sorted(events.columns().get(4), false));
            List<Packet> packets = history.world().traffic().packets();
            timed("one journey", () -> Journey.of(List.of(history), packets.get(packets.size() / 2)));
        }
    }

    private static <T> T timed(String what, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        System.out.printf(Locale.ROOT, "%s: %.2f s%n", what, (System.nanoTime() - start) / 1e9);
        return result;
    }
}
