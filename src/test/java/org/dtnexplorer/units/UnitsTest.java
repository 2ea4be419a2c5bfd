package org.dtnexplorer.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({
        "4d15h59min40s, 4d16h, 4 d 16 h",
        "2h14min24.945345s, 2h14min, 2 h 14 min",
        "1min24.945345s, 1min25s, 1 min 25 s",
        "0.012345s, 0.012s, 0.012 s",
        "24h, 24h, 24 h",
        "8.55bps, 8.6bps, 8.6 bps",
        "125bps, 125bps, 125 bps",
        "1.25MB, 1.25MB, 1.25 MB",
        "1234, 1234, 1234",
        "unlimited, unlimited, unlimited"
    })
    void quantitiesAreRoundedForPeople(String exact, String rounded, String readable) {
        assertThat(Quantities.rounded(exact)).isEqualTo(rounded);
        assertThat(Quantities.readable(exact)).isEqualTo(readable);
    }

    @ParameterizedTest
    @CsvSource({"0s, 0h", "30min, 30m", "90min, 1.5h", "21h30min, 22h", "5d, 5d"})
    void aDelayFitsACell(String time, String text) {
        assertThat(Times.formatShort(Times.parse(time))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "90, 90000000",
        "90s, 90000000",
        "1d6h, 108000000000",
        "1.5 min, 90000000",
        "2H, 7200000000",
        "0.000001, 1",
        "-20s, -20000000",
        "1E+3, 1000000000"
    })
    void timesAreRead(String text, long micros) {
        assertThat(Times.parse(text)).isEqualTo(micros);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "soon", "1d6", "5 parsecs", "1e30", "h"})
    void whatIsNoTimeIsRefusedByName(String text) {
        assertThatThrownBy(() -> Times.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining('"' + text + '"');
    }

    @Property(tries = 200, seed = "7")
    void aFormattedTimeReadsBackExactly(@ForAll long any) {
        assertThat(Times.parse(Times.format(any % Times.LIMIT))).isEqualTo(any % Times.LIMIT);
    }

    @Test
    void kIs1000AndACapitalBIsBytes() {
        assertThat(Sizes.parse("5MB")).isEqualTo(5_000_000);
        assertThat(Sizes.parse("1.5 kB")).isEqualTo(1500);
        assertThat(Rates.parse("250kB/s")).isEqualTo(2e6);
        assertThat(Rates.parse("9.6kbps")).isEqualTo(9600);
        assertThatThrownBy(() -> Sizes.parse("5Mb")).hasMessageContaining("not a size");
        assertThatThrownBy(() -> Rates.parse("0")).hasMessageContaining("above 0");
    }

    @Test
    void theClockCountsDaysFromOneAndFollowsItsOrigin() {
        assertThat(new DayClock(0).formatSeconds(Times.parse("2d14h20min5s"))).isEqualTo("Day 3 14:20:05");
        assertThat(new DayClock(DayClock.parseTimeOfDay("12:30")).formatMinutes(Times.parse("12h")))
                .isEqualTo("Day 2 00:30");
    }

    @Test
    void comparedNumbersGetTheDigitsThatTellThemApart() {
        assertThat(List.of(
                        Numbers.distinctFrom(15.54, 15.46),
                        Numbers.distinctFrom(15.54, 12),
                        Numbers.distinctFrom(15.54, 15.54)))
                .containsExactly("15.54", "15.5", "15.5");
    }
}
