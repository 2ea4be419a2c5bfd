package org.dtnexplorer.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MetricTest {
    @Test
    void longDelaysStayInHours() {
        assertThat(Metric.MEAN_DELAY.reportText(80 * 3600)).isEqualTo("80 h");
        assertThat(Metric.MEAN_DELAY.reportText(-120)).isEqualTo("−2 min");
    }

    @Test
    void withNoPacketsAShareIsStoredAsZeroAndAMeanIsEmpty() {
        Metrics none = new Net().contact("A", "B", 0, 1).run("direct").metrics();
        assertThat(Metric.STORED.stream().map(metric -> metric.storedText(none)))
                .containsExactly("0", "0", "0", "0", "", "", "0", "0", "0", "0", "0", "0", "0");
        assertThat(Metric.DELIVERY.text(none)).isEqualTo("-");
    }

    @Test
    void noTwoMetricsShareAKeyOrAChartFile() {
        assertThat(Stream.of(Metric.values()).map(metric -> metric.key)).doesNotHaveDuplicates();
        assertThat(Metric.IN_REPORT.stream().map(metric -> metric.report.id())).doesNotHaveDuplicates();
    }
}
