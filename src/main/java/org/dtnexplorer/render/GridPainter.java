package org.dtnexplorer.render;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.playback.Changes;
import org.dtnexplorer.routing.StateView;

/** Paints a grid of rows by slots, with cells coloured by node. It marks the current slot and changes. */
public final class GridPainter {
    private final Surface surface;
    private final StateView.Grid grid;
    private final GridLayout layout;

    public GridPainter(Surface surface, StateView.Grid grid, GridLayout layout) {
        this.surface = surface;
        this.grid = grid;
        this.layout = layout;
    }

    public void paint(NodeColours colours, Set<Changes.Spot> lit) {
        axis();
        for (int row = 0; row < layout.rows(); row++) {
            row(row);
        }
        spots(StateView.Light.WINDOW).forEach(spot -> fill(surface.ink(Ink.PACKET, 0.35), spot.row(), spot.column()));
        for (StateView.GridCell cell : grid.cells()) {
            boolean late = grid.spots().contains(new StateView.Spot(cell.row(), cell.column(), StateView.Light.LATE));
            Ink ink = late ? Ink.RULE : colours.of(cell.node()).ink();
            fill(cell.text().isEmpty() ? surface.ink(Ink.MUTED, 0.7) : surface.ink(ink), cell.row(), cell.column());
            double room = layout.width(cell.column());
            if (!late && colours.of(cell.node()).underlined()) {
                surface.ink(Ink.ON_CATEGORY)
                        .fillBox(
                                layout.left(cell.column()) + 2,
                                layout.top(cell.row(), cell.column()) + layout.rowHeight() - 3.5,
                                room - 4,
                                1.5,
                                0);
            }
            Lettering lettering = Stream.of(Lettering.STRONG, Lettering.SMALL)
                    .filter(each -> room >= (each == Lettering.STRONG ? 24 : 16)
                            && surface.textWidth(cell.text(), each) <= room)
                    .findFirst()
                    .orElse(Lettering.TINY);
            if (surface.textWidth(cell.text(), lettering) <= room + 0.5 && layout.rowHeight() >= 10) {
                surface.ink(late ? Ink.MUTED : Ink.ON_CATEGORY)
                        .text(
                                cell.text(),
                                layout.left(cell.column()) + room / 2,
                                middle(cell.row(), cell.column()),
                                Surface.Align.CENTRE,
                                lettering);
            }
        }
        List<String> labels = grid.rows().stream().map(StateView.GridRow::label).toList();
        for (Changes.Spot spot : lit) {
            outline(Ink.CHANGE, labels.indexOf(spot.row()), spot.column());
        }
        spots(StateView.Light.WINNER).forEach(spot -> outline(Ink.TEXT, spot.row(), spot.column()));
        spots(StateView.Light.TAKEN).forEach(spot -> outline(Ink.CHANGE, spot.row(), spot.column()));
        spots(StateView.Light.REFUSED).forEach(this::strikeOut);
    }

    private Stream<StateView.Spot> spots(StateView.Light light) {
        return grid.spots().stream().filter(spot -> spot.light() == light);
    }

    private void strikeOut(StateView.Spot spot) {
        outline(Ink.DANGER, spot.row(), spot.column());
        double left = layout.left(spot.column());
        double top = layout.top(spot.row(), spot.column());
        surface.line(1.5, left, top + layout.rowHeight() - 1, left + layout.width(spot.column()), top);
    }

    public void outline(Ink ink, int row, int column) {
        if (row >= 0 && column >= 0 && row < layout.rows() && column < layout.columns()) {
            surface.ink(ink)
                    .strokeBox(
                            layout.left(column),
                            layout.top(row, column),
                            layout.width(column),
                            layout.rowHeight() - 1,
                            1.5,
                            2);
        }
    }

    private void axis() {
        int present = grid.presentColumn();
        double numberWidth = surface.textWidth(String.valueOf(grid.columns()), Lettering.TINY);
        int every = IntStream.of(1, 2, 3, 6, 12, 24, 60, 120)
                .filter(step -> step * layout.cellWidth() >= numberWidth + 5)
                .findFirst()
                .orElse(grid.columns());
        for (int column = 0; column < grid.columns(); column++) {
            double y = layout.top(0, column) - GridLayout.AXIS_HEIGHT / 2;
            double x = layout.left(column) + layout.width(column) / 2;
            boolean besidePresent = column / layout.perBand() == present / layout.perBand()
                    && Math.abs(column - present) * layout.cellWidth() < numberWidth + 3;
            if (column == present) {
                double half = Math.max(layout.width(column), numberWidth + 2) / 2;
                x = Math.min(x, surface.width() - half);
                surface.ink(Ink.ACCENT).fillBox(x - half, y - 6.5, 2 * half, 13, 2);
            }
            if (column == present || (column % every == 0 && !besidePresent)) {
                surface.ink(column == present ? Ink.PAPER : Ink.MUTED)
                        .text(String.valueOf(column + 1), x, y, Surface.Align.CENTRE, Lettering.TINY);
            }
            if (column % layout.perBand() == 0) {
                surface.ink(Ink.MUTED).text("slot", GridLayout.LABEL_WIDTH - 6, y, Surface.Align.RIGHT, Lettering.TINY);
            }
        }
    }

    private void row(int row) {
        String label = surface.fitted(grid.rows().get(row).label(), GridLayout.LABEL_WIDTH - 6, Lettering.TINY);
        for (int column = 0; column < grid.columns(); column++) {
            if (column % layout.perBand() == 0 && layout.rowHeight() >= 10) {
                surface.ink(Ink.TEXT)
                        .text(
                                label,
                                GridLayout.LABEL_WIDTH - 6,
                                middle(row, column),
                                Surface.Align.RIGHT,
                                Lettering.TINY);
            }
            fill(
                    column == grid.presentColumn() ? surface.ink(Ink.ACCENT, 0.22) : surface.ink(Ink.PLACE, 0.55),
                    row,
                    column);
        }
    }

    private void fill(Surface inked, int row, int column) {
        inked.fillBox(layout.left(column), layout.top(row, column), layout.width(column), layout.rowHeight() - 1, 0);
    }

    private double middle(int row, int column) {
        return layout.top(row, column) + (layout.rowHeight() - 1) / 2;
    }
}
