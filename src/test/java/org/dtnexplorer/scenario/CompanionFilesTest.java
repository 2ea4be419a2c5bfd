package org.dtnexplorer.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files that go with a trace: its scenario, its messages and its communities. */
class CompanionFilesTest {
    private static final String FROM_ZERO = "a,b,start,end\nA,B,100,200\nB,C,300,400\n";

    /** Its day 0 starts at 1699920000. */
    private static final String UNIX = "a,b,start,end\nA,B,1700000000,1700000100\nB,C,1700000200,1700000300\n";

    private static final String CONTACT = "{\"source\":1,\"dest\":2,\"startTime\":0,\"endTime\":9}";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A Team 1/B Team 1/C Team 2          | Team 1,Team 2 | true
            id class/A Team 1/B Team 2/C Staff  | Team 1,Team 2,Staff | true
            A 5B M/B 5B F/C 4A F                | 5B,4A         | true
            A 5B M/B 5B M/C 4A F                | 5B,4A         | false
            A>Team 1/B>Team 1/C>Team 2          | Team 1,Team 2 | false
            A>5B>M/B>5B>F/C>4A>F                | 5B,4A         | false
            A,Team 1,M/B,Team 1,F/C,Team 2,F    | Team 1,Team 2 | false
            A "Team 1"/B "Team 1"/C "Team 2"    | Team 1,Team 2 | false
            """)
    void aClassMayHaveSpacesAndADoubtIsNoted(String lines, String classes, boolean noted) throws IOException {
        file("teams", lines.replace('/', '\n').replace('>', '\t'));
        ContactSource source = Traces.open(file("t.csv", FROM_ZERO), "trace.communities", "teams")
                .source();
        assertThat(source.communities().names()).containsExactlyInAnyOrder(classes.split(","));
        assertThat(source.notes().toString().contains("was read as")).isEqualTo(noted);
    }

    @ParameterizedTest
    @CsvSource({"1699999990, 79990", "1699919990, -10", "79990, 79990"})
    void messagesAreOnTheClockOfATraceInUnixTime(long written, long seconds) throws IOException {
        file("messages", written + " C M1 A C 1000\n");
        Scenario scenario = Traces.open(file("t.csv", UNIX), "traffic.file", "messages");
        assertThat(scenario.world().traffic().packets().get(0).created()).isEqualTo(seconds * Times.SECOND);
    }

    @Test
    void messagesInUnixTimeAreRefusedIfTheTraceIsNot() throws IOException {
        file("messages", "1699999990 C M1 A C 1000\n");
        Path trace = file("t.csv", FROM_ZERO);
        assertThatThrownBy(() -> Traces.open(trace, "traffic.file", "messages"))
                .hasMessageContainingAll("messages", "Unix time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            end             | 1699923600
            traffic.start   | 1699923600
            traffic.end     | 1699923600
            traffic.packets | [{"at":1699923600,"from":"A","to":"C"}]
            """)
    void aUnixTimeInAScenarioIsRefusedWithTheRightValue(String key, String value) throws IOException {
        Path trace = file("t.csv", UNIX);
        assertThatThrownBy(() -> Scenario.load(ScenarioDocument.open(trace).with(key, value)))
                .hasMessageContainingAll(key, "write 1h");
    }

    @Test
    void aPlanIsAScenarioOnlyIfItHasAKeyOfOne() throws IOException {
        String contacts = "{\"title\":\"traffic\",\"contacts\":[" + (CONTACT + ",").repeat(2000) + CONTACT + "]";
        assertThat(ScenarioDocument.open(file("plan.json", contacts + "}")).isBareTrace())
                .isTrue();
        assertThat(ScenarioDocument.open(file("other.json", contacts + ",\"traffic\":{}}"))
                        .isBareTrace())
                .isFalse();
    }
}
