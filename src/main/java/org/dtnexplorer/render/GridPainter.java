package org.dtnexplorer.render;

import java.util.List;
import java.util.Set;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.playback.ChangeTracker;
import org.dtnexplorer.routing.StateView;

/** Paints a grid of rows by slots, in any {@link GridLayout.Size}. It marks the present slot and changes. */
public record GridPainter(Surface surface, StateView.Grid grid, GridLayout layout, GridLabels labels) {
    static final double MIN_TEXT_HEIGHT = 9;
    private static final double TWO_LINES_HEIGHT = 20;

    public void paint(Set<ChangeTracker.CellKey> changed) {
        if (layout.rows() == 0) {
            return;
        }
        paintBackground();
        if (layout.size() != GridLayout.Size.THUMBNAIL) {
            paintColumnLabels();
            paintRowLabels();
        }
        for (StateView.Spot spot : grid.spots()) {
            if (spot.light() == StateView.Light.WINDOW && layout.shows(spot.column())) {
                fill(surface.colour(ColourRole.PACKET, 0.35), spot.row(), spot.column());
            }
        }
        for (StateView.GridCell cell : grid.cells()) {
            if (layout.shows(cell.column())) {
                paintCell(cell);
            }
        }
        if (layout.hasOverview()) {
            paintOverview(changed);
        }
        if (!changed.isEmpty()) {
            List<String> rows =
                    grid.rows().stream().map(StateView.GridRow::label).toList();
            changed.forEach(key -> outline(ColourRole.CHANGE, rows.indexOf(key.row()), key.column()));
        }
        grid.spots().forEach(this::paintSpot);
    }

    private void paintBackground() {
        double left = layout.left(layout.first());
        double top = layout.top(0);
        double width = layout.right() - left - 1;
        double height = layout.top(layout.rows()) - top - 1;
        surface.colour(ColourRole.PLACE, 0.55).fillBox(left, top, width, height, 0);
        int present = grid.presentColumn();
        if (layout.shows(present)) {
            surface.colour(ColourRole.ACCENT, 0.12)
                    .fillBox(layout.left(present), top, layout.width(present), height, 0);
        }
        surface.colour(ColourRole.PAPER);
        for (int row = 1; row < layout.rows(); row++) {
            surface.fillBox(left, layout.top(row) - 1, width, 1, 0);
        }
        for (int column = layout.first() + 1; layout.shows(column); column++) {
            surface.fillBox(layout.left(column) - 1, top, 1, height, 0);
        }
    }

    private void paintColumnLabels() {
        double y = layout.top(0) - layout.size().axisHeight / 2;
        int present = grid.presentColumn();
        double labelWidth = surface.textWidth(labels.column(grid, grid.columns() - 1), TextStyle.TINY);
        int every = (int) Math.ceil((labelWidth + 4) / layout.cellWidth());
        for (int column = layout.first(); layout.shows(column); column++) {
            double x = centreX(column);
            if (column == present) {
                double width = Math.max(layout.width(column), labelWidth + 2);
                surface.colour(ColourRole.ACCENT).fillBox(x - width / 2, y - 6.5, width, 13, 2);
            }
            if (Math.floorMod(column - Math.max(0, present), every) == 0) {
                surface.colour(column == present ? ColourRole.PAPER : ColourRole.MUTED)
                        .text(labels.column(grid, column), x, y, Surface.Align.CENTRE, TextStyle.TINY);
            }
        }
        if (!GridLabels.spansDay(grid)) {
            paintSideLabel(ColourRole.MUTED, "slot", y);
        }
    }

    private void paintRowLabels() {
        for (int row = 0; row < layout.rows() && layout.rowHeight() >= MIN_TEXT_HEIGHT; row++) {
            paintSideLabel(ColourRole.TEXT, grid.rows().get(row).label(), centreY(row));
        }
    }

    private void paintSideLabel(ColourRole colour, String text, double y) {
        double room = layout.size().labelWidth - 4;
        surface.colour(colour).text(text, room, layout.x() + room, y, Surface.Align.RIGHT, TextStyle.TINY);
    }

    private void paintCell(StateView.GridCell cell) {
        boolean late = grid.spots().contains(new StateView.Spot(cell.row(), cell.column(), StateView.Light.LATE));
        boolean shaded = cell.share().isPresent();
        ColourRole colour = shaded
                ? ColourRole.shadeOf(cell.share().getAsDouble())
                : labels.colours().fill(cell.node());
        fill(surface.colour(late ? ColourRole.RULE : colour), cell.row(), cell.column());
        // In a tile, a number in every cell would hide the pattern of the shades.
        if (layout.rowHeight() >= MIN_TEXT_HEIGHT && !(shaded && layout.size() == GridLayout.Size.THUMBNAIL)) {
            ColourRole text = shaded ? colour.textOn() : labels.colours().text(cell.node());
            surface.colour(late ? ColourRole.MUTED : text);
            paintCellText(cell, labels.node(grid, cell));
        }
    }

    /** Writes as much as fits: the name and the text on one line or on two, or else only the name. */
    private void paintCellText(StateView.GridCell cell, String name) {
        double x = centreX(cell.column());
        double y = centreY(cell.row());
        double room = layout.width(cell.column()) - 1;
        if (name.isEmpty() || cell.text().isEmpty()) {
            writeIfFits(name + cell.text(), x, y, room);
        } else if (layout.size() == GridLayout.Size.THUMBNAIL || !writeIfFits(name + "·" + cell.text(), x, y, room)) {
            boolean twoLines = layout.rowHeight() >= TWO_LINES_HEIGHT && fits(cell.text(), TextStyle.TINY, room);
            double offset = twoLines ? (layout.rowHeight() - 2) / 4 : 0;
            surface.text(name, room, x, y - offset, Surface.Align.CENTRE, TextStyle.TINY);
            if (twoLines) {
                surface.text(cell.text(), x, y + offset, Surface.Align.CENTRE, TextStyle.TINY);
            }
        }
    }

    private boolean writeIfFits(String text, double x, double y, double room) {
        boolean large = layout.rowHeight() >= 14 && fits(text, TextStyle.SMALL, room - 2);
        boolean written = large || fits(text, TextStyle.TINY, room);
        if (written && !text.isEmpty()) {
            surface.text(text, x, y, Surface.Align.CENTRE, large ? TextStyle.SMALL : TextStyle.TINY);
        }
        return written;
    }

    private boolean fits(String text, TextStyle style, double room) {
        return surface.textWidth(text, style) <= room;
    }

    /** The whole frame in one strip, with a box around the columns that are shown. */
    private void paintOverview(Set<ChangeTracker.CellKey> changed) {
        double gap = Math.ceil(layout.size().overviewHeight / 4);
        double top = layout.top(layout.rows()) + gap;
        double height = layout.size().overviewHeight - gap - 1;
        double left = layout.overviewLeft(0);
        surface.colour(ColourRole.PLACE, 0.55)
                .fillBox(left, top, layout.overviewLeft(grid.columns()) - left, height, 0);
        boolean[] filled = new boolean[grid.columns()];
        for (StateView.GridCell cell : grid.cells()) {
            if (cell.column() >= 0 && cell.column() < filled.length && !filled[cell.column()]) {
                filled[cell.column()] = true;
                fillOverview(surface.colour(ColourRole.MUTED, 0.55), cell.column(), top, height);
            }
        }
        changed.forEach(key -> fillOverview(surface.colour(ColourRole.CHANGE), key.column(), top, height));
        if (grid.presentColumn() >= 0) {
            fillOverview(surface.colour(ColourRole.ACCENT), grid.presentColumn(), top, height);
        }
        grid.spots().stream()
                .filter(spot -> spot.light() == StateView.Light.IN_USE)
                .forEach(spot -> fillOverview(surface.colour(ColourRole.PACKET), spot.column(), top, height));
        double from = layout.overviewLeft(layout.first());
        double to = layout.overviewLeft(layout.first() + layout.shown());
        surface.colour(ColourRole.TEXT).strokeBox(from, top - 0.5, to - from, height + 1, 1, 1);
        if (layout.size() != GridLayout.Size.THUMBNAIL) {
            paintSideLabel(ColourRole.MUTED, GridLabels.spansDay(grid) ? "day" : "frame", top + height / 2);
        }
    }

    private void fillOverview(Surface coloured, int column, double top, double height) {
        double left = layout.overviewLeft(column);
        coloured.fillBox(left, top, Math.max(1.5, layout.overviewLeft(column + 1) - left - 1), height, 0);
    }

    private void paintSpot(StateView.Spot spot) {
        int row = spot.row();
        int column = spot.column();
        switch (spot.light()) {
            case WINNER -> outline(ColourRole.TEXT, row, column);
            case TAKEN -> outline(ColourRole.CHANGE, row, column);
            case IN_USE -> {
                // The dark edge keeps the gold visible on a yellow or orange cell.
                outline(ColourRole.TEXT, row, column, 1, 2.5);
                outline(ColourRole.PACKET, row, column, 3, 0.5);
            }
            case REFUSED -> {
                if (outline(ColourRole.DANGER, row, column, 2, 0)) {
                    double left = layout.left(column);
                    surface.line(1.5, left, layout.top(row + 1) - 1, left + layout.width(column), layout.top(row));
                }
            }
            case WINDOW, LATE -> {}
        }
    }

    public void outline(ColourRole colour, int row, int column) {
        outline(colour, row, column, 2, 0);
    }

    /** Returns whether the cell is shown. */
    private boolean outline(ColourRole colour, int row, int column, double thickness, double outset) {
        boolean shown = row >= 0 && row < layout.rows() && layout.shows(column);
        if (shown) {
            surface.colour(colour)
                    .strokeBox(
                            layout.left(column) - outset,
                            layout.top(row) - outset,
                            layout.width(column) + 2 * outset,
                            layout.rowHeight() - 1 + 2 * outset,
                            2,
                            thickness);
        }
        return shown;
    }

    private void fill(Surface coloured, int row, int column) {
        coloured.fillBox(layout.left(column), layout.top(row), layout.width(column), layout.rowHeight() - 1, 0);
    }

    private double centreX(int column) {
        return layout.left(column) + layout.width(column) / 2;
    }

    private double centreY(int row) {
        return layout.top(row) + (layout.rowHeight() - 1) / 2;
    }
}
