package org.dtnexplorer.render;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.playback.ChangeTracker;
import org.dtnexplorer.routing.StateView;

/** Paints a grid of rows by slots, with cells coloured by node. It marks the current slot and changes. */
public record GridPainter(Surface surface, StateView.Grid grid, GridLayout layout) {

    public void paint(NodeColours colours, Set<ChangeTracker.CellKey> changed) {
        paintAxis();
        for (int row = 0; row < layout.rows(); row++) {
            paintRow(row);
        }
        highlights(StateView.Light.WINDOW)
                .forEach(spot -> fill(surface.colour(ColourRole.PACKET, 0.35), spot.row(), spot.column()));
        grid.cells().forEach(cell -> paintCell(cell, colours.of(cell.node())));
        List<String> labels = grid.rows().stream().map(StateView.GridRow::label).toList();
        for (ChangeTracker.CellKey spot : changed) {
            outline(ColourRole.CHANGE, labels.indexOf(spot.row()), spot.column());
        }
        highlights(StateView.Light.WINNER).forEach(spot -> outline(ColourRole.TEXT, spot.row(), spot.column()));
        highlights(StateView.Light.TAKEN).forEach(spot -> outline(ColourRole.CHANGE, spot.row(), spot.column()));
        highlights(StateView.Light.REFUSED).forEach(this::strikeOut);
    }

    private void paintCell(StateView.GridCell cell, NodeColours.NodeStyle node) {
        int row = cell.row();
        int column = cell.column();
        double left = layout.left(column);
        double room = layout.width(column);
        boolean late = grid.spots().contains(new StateView.Spot(row, column, StateView.Light.LATE));
        ColourRole colour = late ? ColourRole.RULE : node.colour();
        fill(cell.text().isEmpty() ? surface.colour(ColourRole.MUTED, 0.7) : surface.colour(colour), row, column);
        if (!late && node.underlined()) {
            surface.colour(ColourRole.ON_CATEGORY)
                    .fillBox(left + 2, layout.top(row, column) + layout.rowHeight() - 3.5, room - 4, 1.5, 0);
        }
        TextStyle style = Stream.of(TextStyle.STRONG, TextStyle.SMALL)
                .filter(each ->
                        room >= (each == TextStyle.STRONG ? 24 : 16) && surface.textWidth(cell.text(), each) <= room)
                .findFirst()
                .orElse(TextStyle.TINY);
        if (surface.textWidth(cell.text(), style) <= room + 0.5 && layout.rowHeight() >= 10) {
            surface.colour(late ? ColourRole.MUTED : ColourRole.ON_CATEGORY)
                    .text(cell.text(), left + room / 2, centreY(row, column), Surface.Align.CENTRE, style);
        }
    }

    private Stream<StateView.Spot> highlights(StateView.Light light) {
        return grid.spots().stream().filter(spot -> spot.light() == light);
    }

    private void strikeOut(StateView.Spot spot) {
        outline(ColourRole.DANGER, spot.row(), spot.column());
        double left = layout.left(spot.column());
        double top = layout.top(spot.row(), spot.column());
        surface.line(1.5, left, top + layout.rowHeight() - 1, left + layout.width(spot.column()), top);
    }

    public void outline(ColourRole colour, int row, int column) {
        if (row >= 0 && column >= 0 && row < layout.rows() && column < layout.columns()) {
            double top = layout.top(row, column);
            surface.colour(colour)
                    .strokeBox(layout.left(column), top, layout.width(column), layout.rowHeight() - 1, 1.5, 2);
        }
    }

    private void paintAxis() {
        int present = grid.presentColumn();
        double numberWidth = surface.textWidth(String.valueOf(grid.columns()), TextStyle.TINY);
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
                surface.colour(ColourRole.ACCENT).fillBox(x - half, y - 6.5, 2 * half, 13, 2);
            }
            if (column == present || (column % every == 0 && !besidePresent)) {
                surface.colour(column == present ? ColourRole.PAPER : ColourRole.MUTED)
                        .text(String.valueOf(column + 1), x, y, Surface.Align.CENTRE, TextStyle.TINY);
            }
            if (column % layout.perBand() == 0) {
                surface.colour(ColourRole.MUTED)
                        .text("slot", GridLayout.LABEL_WIDTH - 6, y, Surface.Align.RIGHT, TextStyle.TINY);
            }
        }
    }

    private void paintRow(int row) {
        String label = surface.ellipsize(grid.rows().get(row).label(), GridLayout.LABEL_WIDTH - 6, TextStyle.TINY);
        double right = GridLayout.LABEL_WIDTH - 6;
        for (int column = 0; column < grid.columns(); column++) {
            if (column % layout.perBand() == 0 && layout.rowHeight() >= 10) {
                surface.colour(ColourRole.TEXT)
                        .text(label, right, centreY(row, column), Surface.Align.RIGHT, TextStyle.TINY);
            }
            boolean present = column == grid.presentColumn();
            fill(surface.colour(present ? ColourRole.ACCENT : ColourRole.PLACE, present ? 0.22 : 0.55), row, column);
        }
    }

    private void fill(Surface coloured, int row, int column) {
        coloured.fillBox(layout.left(column), layout.top(row, column), layout.width(column), layout.rowHeight() - 1, 0);
    }

    private double centreY(int row, int column) {
        return layout.top(row, column) + (layout.rowHeight() - 1) / 2;
    }
}
