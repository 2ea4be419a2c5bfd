package org.dtnexplorer.render;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.units.DayClock;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridLayoutTest {
    private static StateView.Grid grid(int slots, int present, long slotLength) {
        List<StateView.GridRow> rows = Collections.nCopies(5, new StateView.GridRow("row"));
        return new StateView.Grid("", "", rows, slots, present, List.of(), "", List.of(), slotLength);
    }

    private static GridLayout inInspector(StateView.Grid grid) {
        return GridLayout.of(grid, GridLayout.Size.FULL, 376, GridLayout.DIGIT_WIDTH, 24);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 24, 48, 144})
    void thePresentCellIsLegibleAndIsFoundAgain(int slots) {
        for (int column = 0; column < slots; column++) {
            GridLayout layout = inInspector(grid(slots, column, 0)).at(10, 20);
            assertThat(layout.width(column)).isGreaterThanOrEqualTo(39);
            assertThat(layout.right()).isLessThanOrEqualTo(386);
            assertThat(layout.columnAt(layout.left(column) + 3)).isEqualTo(column);
            assertThat(layout.overviewColumnAt(layout.overviewLeft(column) + 1)).isEqualTo(column);
            assertThat(layout.rowAt(layout.top(4) + 3)).isEqualTo(4);
            assertThat(layout.hasOverview()).isEqualTo(slots > 8);
        }
    }

    @Test
    void theCellInUseIsShownWithThePresentIfBothFit() {
        for (int column = 0; column < 48; column++) {
            StateView.Spot spot = new StateView.Spot(0, column, StateView.Light.IN_USE);
            GridLayout layout = inInspector(grid(48, 20, 0).withSpots(List.of(spot)));
            assertThat(layout.shows(column)).isTrue();
            assertThat(layout.shows(20) || column < 20 || column >= 28).isTrue();
        }
    }

    @Test
    void aThumbnailStaysInItsBox() {
        GridLayout layout = GridLayout.thumbnail(grid(48, 20, 0), 2, 200, 60);
        assertThat(layout.height()).isBetween(55.0, 60.0);
        assertThat(layout.right()).isLessThanOrEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 7, 10})
    void aTileOfALargeWallHasRoomToNameItsNextHops(int hops) {
        Rectangle2D body = TilePainter.body(CardWall.of(400, hops, 1260, 536).box(0));
        List<StateView.GridRow> rows = Collections.nCopies(hops + 1, new StateView.GridRow("row"));
        StateView.Grid grid = new StateView.Grid("", "", rows, 12, 4, List.of(), "", List.of(), 0);
        GridLayout layout = GridLayout.thumbnail(grid, 3, body.getWidth(), body.getHeight());
        assertThat(layout.rowHeight()).isGreaterThanOrEqualTo(GridPainter.MIN_TEXT_HEIGHT);
        assertThat(layout.width(4) - 1).isGreaterThanOrEqualTo(3 * GridLayout.DIGIT_WIDTH);
    }

    @Test
    void columnsAreTimesOnlyInAFrameOfOneDay() {
        GridLabels labels = new GridLabels(List.of(), new NodeColours(IntList.of()), new DayClock(8 * Times.HOUR));
        assertThat(labels.column(grid(48, 0, 30 * Times.MINUTE), 3)).isEqualTo("09:30");
        assertThat(labels.column(grid(6, 0, Times.HOUR), 3)).isEqualTo("4");
    }

    @Test
    void noOtherNodeHasTheColourOfAStation() {
        NodeColours colours = new NodeColours(IntList.of(30));
        assertThat(IntStream.range(0, 30).mapToObj(colours::fill)).doesNotContain(colours.fill(30));
    }
}
