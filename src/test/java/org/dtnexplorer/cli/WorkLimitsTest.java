package org.dtnexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code info} loads a scenario but does not run it, so a missing limit fails at once. */
class WorkLimitsTest extends CommandFixture {
    private Outcome load(String protocol) throws IOException {
        return run("info", file("a.csv", "a,b,start,end\nA,B,0,400000\n"), "--set", "protocols=[" + protocol + "]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"type":"reaper","slot":"1ms","frame":"10ms"} | protocols[0].slot
            {"type":"bubble","window":"1ms"}              | protocols[0].window
            """)
    void tooShortAStepIsRefusedWithItsKey(String protocol, String key) throws IOException {
        Outcome outcome = load(protocol);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(key, "the limit", "at least");
    }

    @Test
    void aSlotOfAMillisecondIsRefusedEvenOnTheSmallestSample() {
        String reaper = "protocols=[{\"type\":\"reaper\",\"slot\":\"1ms\",\"frame\":\"10ms\"}]";
        assertThat(run("info", "samples/new-network.json", "--set", reaper).err())
                .contains("36,000,000 steps", "the limit is 10,000,000", "at least 0.004s");
    }

    @Test
    void aLongHistoryOfShortFramesIsRefused() throws IOException {
        assertThat(load("{\"type\":\"reaper\",\"slot\":\"100ms\",\"frame\":\"200ms\",\"history\":1000}")
                        .err())
                .contains("protocols[0].history", "the limit", "a shorter history");
    }

    @Test
    void theStepThatTheMessageAsksForIsAccepted() throws IOException {
        String least = StringUtils.substringBetween(
                load("{\"type\":\"bubble\",\"window\":\"1ms\"}").err(), "at least ", ",");
        assertThat(least).isNotNull();
        assertThat(load("{\"type\":\"bubble\",\"window\":\"" + least + "\"}").status())
                .isZero();
    }

    @Test
    void aShortTimeThatAsksForNoWorkIsAccepted() throws IOException {
        assertThat(load("{\"type\":\"meed-dvr\",\"window\":\"1ms\"},{\"type\":\"prophet\",\"timeUnit\":\"1ms\"}")
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "duration":"3650d","groups":[{"nodes":2,"epoch":"1s","pause":{"max":0}}]              | tvcm.groups[0].epoch
            "field":{"width":0.1,"height":0.1},"groups":[{"nodes":2,"speed":{"min":900}}]         | tvcm.groups[0].speed
            "duration":"3650d","groups":[{"nodes":100000}]                                        | tvcm.duration
            "range":0.1,"duration":"1d","groups":[{"nodes":100000}]                               | tvcm.groups
            """)
    void tooMuchMovementIsRefusedWithItsKey(String keys, String key) throws IOException {
        Outcome outcome = run("info", file("a.json", "{\"tvcm\":{" + keys + "}}"));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(key + ":", "the limit");
    }
}
