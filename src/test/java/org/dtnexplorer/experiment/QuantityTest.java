package org.dtnexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class QuantityTest {
    @Test
    void longDelaysStayInHours() {
        assertThat(Quantity.DELAY.text(80 * 3600)).isEqualTo("80 h");
        assertThat(Quantity.DELAY.text(-120)).isEqualTo("−2 min");
    }
}
