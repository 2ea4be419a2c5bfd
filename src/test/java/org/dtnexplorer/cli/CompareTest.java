package org.dtnexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareTest extends CommandFixture {
    /** A reaches D only through B. */
    private String scenario() throws IOException {
        file("chain.csv", "a,b,start,end\nA,B,1000,1100\nB,D,2000,2100\nA,B,3000,3100\nB,D,4000,4100\n");
        return file("chain.json", """
                { "trace": { "file": "chain.csv" },
                  "traffic": { "to": ["D"], "rate": "8bps", "size": "500B", "start": 0, "end": 4000, "deadline": 1500 },
                  "protocols": [{ "type": "epidemic" }, { "type": "first-contact" }],
                  "sweep": { "buffer": ["1B", "2B"] } }
                """);
    }

    @Test
    void meansAndPairedIntervalsAreThoseOfTheSingleRuns() throws IOException {
        Outcome outcome = run("compare", scenario(), "--seeds", "4..6", "--json");
        JsonNode json = outcome.json();
        assertThat(json.path("protocols").findValuesAsText("label"))
                .containsExactly("Epidemic", "First Contact", "Direct", "Optimal");
        assertThat(outcome.err()).contains("sweep is ignored", "only the traffic and the ties");

        double sum = 0;
        double squares = 0;
        for (int seed = 4; seed <= 6; seed++) {
            JsonNode results = run("run", scenario(), "--set", "seed=" + seed, "--json")
                    .json()
                    .path("results");
            double lead = results.at("/0/meanDelay").asDouble()
                    - results.at("/1/meanDelay").asDouble();
            sum += lead;
            squares += lead * lead;
        }
        double margin = 4.302653 * Math.sqrt((squares - sum * sum / 3) / 2 / 3);
        assertThat(margin).isPositive();
        assertThat(json.at("/differences/0/meanDelay/mean").asDouble()).isCloseTo(sum / 3, within(1e-6));
        assertThat(json.at("/differences/0/meanDelay/high").asDouble()).isCloseTo(sum / 3 + margin, within(1e-3));
    }

    @Test
    void threadsChangeNothing() throws IOException {
        assertThat(run("compare", scenario(), "--threads", "3").out())
                .contains("Means over 10 seeds", "Direct (floor)", "Optimal (ceiling)")
                .isEqualTo(run("compare", scenario(), "--threads", "1").out());
    }

    @Test
    void oneSeedHasNoIntervalAndNoWinner() throws IOException {
        JsonNode json = run("compare", scenario(), "--seeds", "3", "--json").json();
        assertThat(json.at("/protocols/0/deliveryRatio/mean").isNumber()).isTrue();
        assertThat(json.at("/protocols/0/deliveryRatio/low").isNull()).isTrue();
        assertThat(json.path("winner").isNull()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a..b", "5..1", "1..", "1..2..3", "1.5..3", "1..999999999999"})
    void aBadRangeNamesTheOption(String seeds) throws IOException {
        Outcome outcome = run("compare", scenario(), "--seeds", seeds);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("option --seeds");
    }
}
