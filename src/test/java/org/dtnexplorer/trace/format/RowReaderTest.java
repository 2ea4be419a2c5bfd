package org.dtnexplorer.trace.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowReaderTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void fieldsAndLinesStayRightWhenAQuoteComesLate(String lineEnd) throws IOException {
        String text = String.join(lineEnd, "\"a\",b,1", "", "c, d ,2,", "\"e,f\",g,3", "# remark", "h,,4", "");
        RowReader reader = new RowReader("file", new BufferedReader(new StringReader(text)));
        List<String> rows = new ArrayList<>();
        for (Row row = reader.next(); row != null; row = reader.next()) {
            rows.add(row.line() + ":" + String.join("|", row.fields()));
        }
        assertThat(rows).containsExactly("1:a|b|1", "3:c|d|2", "4:e,f|g|3", "6:h||4");
    }
}
