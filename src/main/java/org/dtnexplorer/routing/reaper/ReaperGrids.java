package org.dtnexplorer.routing.reaper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView.Grid;
import org.dtnexplorer.routing.StateView.GridCell;
import org.dtnexplorer.routing.StateView.GridRow;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Builds the grids that display REAPER's state at one time: a column per slot, each cell explained. */
public record ReaperGrids(ReaperSettings settings, long now, IntFunction<String> names) {
    /** Builds a grid one row at a time. */
    public final class GridBuilder {
        private final List<GridRow> rows = new ArrayList<>();
        private final List<GridCell> cells = new ArrayList<>();

        public GridBuilder row(GridRow row) {
            rows.add(row);
            return this;
        }

        public GridBuilder row(String label) {
            return row(new GridRow(label));
        }

        /** Fills a cell of the last row. */
        public GridBuilder cell(int slot, String text, int node, String meaning) {
            cells.add(new GridCell(rows.size() - 1, slot - 1, text, node, meaning));
            return this;
        }

        public int rows() {
            return rows.size();
        }

        public GridBuilder meetings(long frame, IntPredicate met) {
            row("frame " + frame);
            IntStream.rangeClosed(1, settings.framing().slots())
                    .filter(met)
                    .forEach(
                            slot -> cell(slot, "", Focus.ANY, "They met in slot " + slot + " of frame " + frame + "."));
            return this;
        }

        public GridBuilder history(History history) {
            for (int row = 0; row < history.frames(); row++) {
                int frame = row;
                meetings(currentFrame() - history.frames() + row, slot -> history.met(frame, slot));
            }
            return this;
        }

        /** Fills the last row with the beta slots up to {@code lastSlot}. */
        public GridBuilder betas(BetaFrame beta, int peer, int lastSlot) {
            for (int m = 0; m < beta.size() && beta.slot(m) <= lastSlot; m++) {
                cell(
                        beta.slot(m),
                        "β",
                        peer,
                        "Meeting " + (m + 1) + " of a frame with " + names.apply(peer)
                                + " is expected by the end of slot " + beta.slot(m) + ". It came in "
                                + Numbers.brief(100 * beta.probability(m)) + "% of past frames.");
            }
            return this;
        }

        public GridBuilder betas(BetaFrame beta, int peer) {
            return betas(beta, peer, Integer.MAX_VALUE);
        }

        /** A grid without rows shows only {@code meaning}. */
        public Grid build(String title, String meaning) {
            Framing framing = settings.framing();
            return new Grid(
                    title,
                    meaning,
                    List.copyOf(rows),
                    framing.slots(),
                    framing.slotAt(now) - 1,
                    List.copyOf(cells),
                    "",
                    List.of(),
                    framing.slotLength());
        }
    }

    public GridBuilder builder() {
        return new GridBuilder();
    }

    public long currentFrame() {
        return Math.floorDiv(now, settings.framing().frameLength()) + 1;
    }

    /** Hops by slots. It has a row of 0 hops only if a fault has put a cell there. */
    public Grid routes(String title, String meaning, List<Route> routes, int carrier, Destination destination) {
        GridBuilder builder = builder();
        int first = routes.stream().mapToInt(Route::hops).reduce(1, Math::min);
        for (int hops = first; hops <= settings.maxHops(); hops++) {
            int row = hops;
            builder.row(Numbers.count(hops, "hop"));
            routes.stream()
                    .filter(route -> route.hops() == row)
                    .sorted(Route.ORDER)
                    .collect(Collectors.groupingBy(Route::slot, LinkedHashMap::new, Collectors.toList()))
                    .forEach((slot, cell) -> builder.cell(
                            slot,
                            delayText(cell.get(0).delay()) + (cell.size() > 1 ? "+" : ""),
                            cell.get(0).nextHop(),
                            describe(cell, carrier, destination)));
        }
        return builder.build(title, meaning);
    }

    /** In a frame of one day the columns are times, so a delay is a time too. Otherwise both count slots. */
    private String delayText(int slots) {
        return inTimes() ? Times.formatShort(slots * settings.framing().slotLength()) : String.valueOf(slots);
    }

    /** What the number in a cell of {@link #routes} is. */
    public String delayUnit() {
        return inTimes() ? "delay" : "slots of delay";
    }

    private boolean inTimes() {
        return settings.framing().frameLength() == Times.DAY;
    }

    private String describe(List<Route> cell, int carrier, Destination destination) {
        Route route = cell.get(0);
        String others = cell.stream()
                .skip(1)
                .map(other -> " Or by " + names.apply(other.nextHop()) + " in " + Numbers.count(other.delay(), "slot")
                        + probabilityText(other) + ".")
                .collect(Collectors.joining());
        return "If " + names.apply(carrier) + " hands a packet to " + names.apply(route.nextHop()) + " by slot "
                + route.slot()
                + ", it reaches " + destination.name() + " "
                + (route.delay() == 0 ? "at once" : Numbers.count(route.delay(), "slot") + " later")
                + ", in " + Numbers.count(route.hops(), "hop") + probabilityText(route) + "." + others;
    }

    public String probabilityText(Route route) {
        return settings.keepsProbabilities() ? " (" + Numbers.brief(100 * route.probability()) + "% likely)" : "";
    }
}
