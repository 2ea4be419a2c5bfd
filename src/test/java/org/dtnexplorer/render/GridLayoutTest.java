package org.dtnexplorer.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.dtnexplorer.routing.StateView;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridLayoutTest {
    @ParameterizedTest
    @ValueSource(ints = {6, 24, 48, 144})
    void everyCellHasRoomForItsDelayAndIsFoundAgain(int slots) {
        List<StateView.GridRow> rows = Collections.nCopies(5, new StateView.GridRow("row"));
        GridLayout layout =
                GridLayout.of(new StateView.Grid("", "", rows, slots, 0, List.of(), "", List.of()), 384, 5.7, 24);
        int digits = String.valueOf(4 * slots).length();
        for (int column = 0; column < slots; column++) {
            assertThat(layout.width(column)).isGreaterThanOrEqualTo(digits * 5.7);
            assertThat(layout.left(column) + layout.width(column)).isLessThanOrEqualTo(384);
            assertThat(layout.columnAt(layout.left(column) + 3, layout.top(4, column) + 3))
                    .isEqualTo(column);
            assertThat(layout.rowAt(layout.top(4, column) + 3)).isEqualTo(4);
        }
    }
}
