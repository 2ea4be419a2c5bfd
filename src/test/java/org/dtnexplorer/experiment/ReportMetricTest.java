package org.dtnexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReportMetricTest {
    @Test
    void longDelaysStayInHours() {
        assertThat(ReportMetric.DELAY.text(80 * 3600)).isEqualTo("80 h");
        assertThat(ReportMetric.DELAY.text(-120)).isEqualTo("−2 min");
    }
}
