package org.dtnexplorer.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableModelTest {
    private static final List<String> NAMES = List.of("1", "12", "=cmd|calc");
    private final DataColumn names = new DataColumn.Categorical("Node", NAMES, row -> row % 3, Optional.of(node -> {}));
    private final DataColumn delays =
            DataColumn.Numeric.durations("Mean delay", row -> row == 2 ? Times.NEVER : row * Times.HOUR);
    private final TableModel table = new TableModel(
            "row",
            List.of(names, delays, new DataColumn.FreeText("Reason", row -> row < 2 ? "it was kept" : "sent, at last")),
            TableModel.rowsUpTo(5),
            row -> {},
            Optional.empty());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1                 | [0, 3]
            KEPT 12           | [1]
            node:12 reason:at | [4]
            meandelay>1h      | [3, 4]
            "was kept"        | [0, 1]
            node:             | [0, 1, 2, 3, 4]
            """)
    void everyTermOfAFilterMustHold(String query, String rows) {
        assertThat(table.filtered(query).rows().toString()).isEqualTo(rows);
    }

    @Test
    void aFigureThatCannotBeReadIsNamed() {
        assertThatThrownBy(() -> table.filtered("meandelay>soon")).hasMessageContaining("\"soon\" is not a time");
    }

    @Test
    void sortingKeepsEqualRowsInOrderAndEmptyCellsLast() {
        assertThat(table.sorted(names, false).rows().toIntArray()).containsExactly(2, 1, 4, 0, 3);
        assertThat(table.sorted(delays, false).rows().toIntArray()).containsExactly(4, 3, 1, 0, 2);
        assertThat(table.sorted(delays, true).rows().toIntArray()).containsExactly(0, 1, 3, 4, 2);
    }

    @Test
    void namesStayTextInAFileAndOnTheClipboard(@TempDir Path folder) throws IOException {
        table.slice(1, 2).export(folder.resolve("rows.csv"), List.of());
        assertThat(Files.readAllLines(folder.resolve("rows.csv")))
                .containsExactly("Node,Mean delay (s),Reason", "12,3600,it was kept", "'=cmd|calc,,\"sent, at last\"");
        assertThat(table.slice(2, 2).toTsv()).endsWith("\n'=cmd|calc\t\tsent, at last\n");
    }
}
