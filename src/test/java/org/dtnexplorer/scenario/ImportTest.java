package org.dtnexplorer.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.trace.Communities;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
    @TempDir
    Path folder;

    /** Node 0 passes the standing node 1 twice at 2 m/s, and waits at the point that node 2 crosses at 1 m/s. */
    @ParameterizedTest
    @ValueSource(strings = {"ns2", "bonnmotion", "one-movement"})
    void movementGivesExactContactsForARange(String format) {
        Scenario scenario = Traces.sample("yard." + format + ".txt", "trace.range", "20");
        assertThat(scenario.source().format()).isEqualTo(format);
        assertThat(Traces.contacts(scenario)).containsExactly("0-1 40..60", "0-2 91.055728..120", "0-1 190..210");
        assertThat(scenario.source().map().orElseThrow().movers().get(0).track().x(25 * Times.SECOND))
                .isEqualTo(50);
        assertThat(scenario.source().guessed()).isFalse();
        assertThat(Traces.sample("yard." + format + ".txt").source().guessed()).isTrue();
    }

    @Test
    void ns2AsTvcmsGeneratorWritesIt() throws IOException {
        Path file = Files.writeString(folder.resolve("moves"), """
                $node_0 set X_ 0
                $node_0 set Y_ 0
                $node_1 set X_ 500
                $node_1 set Y_ 0
                $ns at -10 "\\$node_0 setdest 1000 0 1"
                $ns at 40 "$node_0 setdest 495 0 1e9"
                $ns at 60 "$node_0 setdest 0 0 5"
                $ns at 64 "$node_0 setdest 0 0 0"
                $ns at 90 "$node_1 setdest 500 100 100"
                """);
        assertThat(Traces.contacts(Traces.open(file, "trace.range", "25"))).containsExactly("0-1 40.000001..90");
    }

    @Test
    void anEdgeListsSightingsChainIntoTheSameContacts() {
        assertThat(Traces.contacts(Traces.sample("office.edges.txt", "trace.sighting", "20s")))
                .isEqualTo(Traces.contacts(Traces.sample("office.one.txt")));
    }

    @Test
    void aTraceIsCutAndRepeated() throws IOException {
        Path file = Files.writeString(folder.resolve("t"), "a b 10 30\nb c 20 25\na c 28 50\n");
        assertThat(Traces.contacts(Traces.open(file, "trace.from", "22", "trace.until", "29")))
                .containsExactly("a-b 22..29", "b-c 22..25", "a-c 28..29");
        assertThat(Traces.contacts(Traces.open(file, "trace.nodes", "a, b", "trace.repeat", "3")))
                .containsExactly("a-b 10..30", "a-b 70..90", "a-b 130..150");
        assertThatThrownBy(() -> Traces.open(file, "trace.from", "1h"))
                .hasMessageContaining("trace.from: no contact is left");
    }

    @Test
    void knownCommunitiesComeFromClassesOrAFileAndReachBubbleRap() throws IOException {
        Path file = Files.writeString(folder.resolve("t"), "20 1 2 A B\n40 2 3 B B\n");
        assertThat(Traces.open(file).source().communities())
                .isEqualTo(new Communities(List.of("A", "B"), List.of(IntList.of(0), IntList.of(1, 2))));
        Scenario teams = Traces.sample("office.one.txt", "trace.communities", "office.teams.txt");
        Scenario known = teams.reload(teams.document().with("protocols[1].community", "known"));
        SimulationView view = new Simulation(
                        known.world(), known.protocols().get(1).routing())
                .runTo(known.world().end())
                .inspect();
        assertThat(((StateView.NodeSet) view.state(3, Focus.DEFAULT).get(1))
                        .nodes()
                        .toIntArray())
                .containsExactly(3, 4, 5);
        Scenario none = Traces.sample("office.one.txt");
        assertThatThrownBy(() -> none.reload(none.document().with("protocols[1].community", "known")))
                .hasMessageContaining("trace.communities");
    }

    @Test
    void movementWrittenAsNs2ReadsBackTheSame() {
        Scenario yard = Traces.sample("yard.bonnmotion.txt");
        ConversionFormat.NS2.write(yard, folder.resolve("out"));
        assertThat(Traces.contacts(Traces.open(folder.resolve("out")))).isEqualTo(Traces.contacts(yard));
    }

    @Test
    void theOneGetsIdsFromZeroAndTheirNamesBeside() throws IOException {
        ConversionFormat.ONE.write(
                Traces.open(Files.writeString(folder.resolve("t"), "n10 =x 1 2.5\n")), folder.resolve("out.txt"));
        assertThat(Files.readAllLines(folder.resolve("out.txt"))).containsExactly("1 CONN 0 1 up", "2.5 CONN 0 1 down");
        assertThat(Files.readAllLines(folder.resolve("out.txt.ids.csv"))).containsExactly("id,name", "0,'=x", "1,n10");
    }

    @Test
    void aSpreadsheetsDaysAreNotTakenForSeconds() throws IOException {
        Path file = Files.writeString(folder.resolve("t"), "a,b,start,end\nx,y,45369.379398,45369.379861\n");
        assertThatThrownBy(() -> Traces.open(file)).hasMessageContaining("--time-unit (spreadsheet or s)");
        Scenario dated = Traces.open(file, "trace.timeUnit", "spreadsheet");
        assertThat(Traces.contacts(dated)).containsExactly("x-y 32780..32820");
        assertThat(dated.source().notes()).anyMatch(note -> note.endsWith("2024-03-18."));
    }

    @Test
    void idsThatASpreadsheetRespeltAreNoted() throws IOException {
        assertThat(Traces.open(Files.writeString(folder.resolve("t"), "a,b,time\n1,2,5\n1.0,NaN,6\n"))
                        .source()
                        .notes())
                .anyMatch(note -> note.endsWith("nodes of their own: 1.0, NaN."));
    }
}
