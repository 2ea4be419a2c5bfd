package org.dtnexplorer.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.io.Csv;
import org.dtnexplorer.units.Numbers;
import org.junit.jupiter.api.Test;

class PlotTest {
    private static String csv(ChartAxis x) throws IOException {
        DataSeries curve = new DataSeries(
                "s", ColourRole.SERIES_1, DataSeries.Style.MARKED, List.of(new DataSeries.Point(0.1, 1)));
        StringWriter out = new StringWriter();
        new Plot("", "", x, ChartAxis.probability("y"), List.of(curve)).writeCsv(new CSVPrinter(out, Csv.FILE));
        return out.toString();
    }

    @Test
    void onlyACategoryAxisExportsNames() throws IOException {
        assertThat(csv(ChartAxis.categories("x", List.of("=a", "b")))).isEqualTo("series,x,y\ns,'=a,1\n");
        assertThat(csv(new ChartAxis("x", -0.5, 1, false, pixels -> List.of(), value -> "label", Numbers::exact)))
                .isEqualTo("series,x,y\ns,0.1,1\n");
    }
}
