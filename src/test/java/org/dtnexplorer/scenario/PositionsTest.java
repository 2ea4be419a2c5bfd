package org.dtnexplorer.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Logs of positions. In most of them a stands still, and b passes it at 1 m/s, 100 s after the start. */
class PositionsTest {
    @TempDir
    Path folder;

    private Path write(String name, String lines) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), lines.replace('~', '\n'));
    }

    private Scenario read(String lines, String... changes) throws IOException {
        return Traces.open(write("log.txt", lines), changes);
    }

    /** To the second, within the hour, because degrees are rounded and dates start at some hour. */
    private static String contacts(Scenario scenario) {
        Trace trace = scenario.trace();
        return IntStream.range(0, trace.contactCount())
                .mapToObj(at ->
                        trace.names().get(trace.first(at)) + "-" + trace.names().get(trace.second(at)) + " "
                                + second(trace.start(at)) + ".." + second(trace.end(at)))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private static long second(long time) {
        return (time + Times.SECOND / 2) % Times.HOUR / Times.SECOND;
    }

    private static String notes(Scenario scenario) {
        return String.join("\n", scenario.source().notes());
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("~"));
    }

    /** Node 4 appears where node 2 was last, and disappears beside node 1. The park lies at 60° north, but in Beijing for T-Drive. */
    @ParameterizedTest
    @CsvSource({
        "park.metres.csv, positions",
        "park.degrees.csv, positions",
        "park.t-drive.txt, positions",
        "park.roma.txt, positions",
        "park.cabspotting, positions",
        "park.gpx, gpx",
        "park.sumo-fcd.xml, sumo-fcd"
    })
    void theParkIsTheSameInEveryFormat(String name, String format) {
        Scenario scenario = Traces.sample(name);
        assertThat(scenario.source().format()).isEqualTo(format);
        assertThat(contacts(scenario))
                .isEqualTo("1-2 70..130, 1-3 270..330, 1-4 520..550, 1-5 270..330, 2-5 185..215, 3-5 279..321");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        y;x;Time;Vehicle ID~0;200,0;200;b~0;100,0;200;a~0;0,0;0;b~0;100,0;0;a                                   | Vehicle ID = node
        % time_ms node x y~0 a 100 0~0 b 0 0~200000 a 100 0~200000 b 200 0                                      | units of 1ms
        id,t,x (km),y (km)~a,0,0.1,0~a,200,0.1,0~b,0,0,0~b,200,0.2,0                                            | x (km) = x
        step,time,id,x,y~0,0,a,100,0~0,0,b,0,0~1,200,a,100,0~1,200,b,200,0                                      | step = skip
        id,time,travel_time,x,y~a,0,1,100,0~b,0,2,0,0~a,200,3,100,0~b,200,4,200,0                               | travel_time = skip
        frame,id,xCenter,yCenter~0,a,100,0~0,b,0,0~200,a,100,0~200,b,200,0                                      | "frame" counts steps
        t,id,x,y,width,height~0,a,100,0,1,90~0,b,0,0,1,2~200,a,100,0,1,90~200,b,200,0,1,2                       | height = skip
        t,id,x,y~0,a,100,0~0,b,0,0~50,b,NA,NA~200,a,100,0~200,b,200,0                                           | without a position, left out: 1
        t,id,x,y~0,a,100,0~0,b,0,0~0,b,5,5~200,a,100,0~200,b,200,0                                              | repeat a node's time, left out: 1
        id,time,x,y~a,20240318090000,100,0~a,20240318090320,100,0~b,20240318090000,0,0~b,20240318090320,200,0   | read as dates
        id date time x y~a 2024-03-18 09:00:00 100 0~a 2024-03-18 09:03:20 100 0~b 2024-03-18 09:00:00 0 0~b 2024-03-18 09:03:20 200 0 | starts 2024-03-18
        id,t,lon,lat~a,0,180,0~a,200,180,0~b,0,179.9991007,0~b,200,-179.9991007,0                               | great circle
        id,t,lat,lon~a,0,90,0~a,200,90,0~b,0,89.9991007,10~b,200,89.9991007,-170                                | great circle
        id,t,lat,lon~a,0,40 S,9 W~a,200,-40,-9~b,0,39.9991007° S,9° W~b,200,-40.0008993,-9                      | great circle
        id,t,lat,lon~a,0,40,9~a,200,40,9~b,0,39.9991007,9~b,90,0,0~b,200,40.0008993,9                           | at 0° 0°
        id,t,geometry~a,0,POINT (9 40)~a,200,POINT (9 40)~b,0,POINT (9 39.9991007)~b,200,POINT (9 40.0008993)   | longitude before the latitude
        a,09:00:00,114.0001,22.5001~a,09:03:20,114.0001,22.5001~b,09:00:00,114.0001,22.4992007~b,09:03:20,114.0001,22.5009993 | longitude before the latitude
        a,18.03.2024 09:00:00,1.140001E+02,22.5001~a,18.03.2024 09:03:20,1.140001E+02,22.5001~b,18.03.2024 09:00:00,1.140001E+02,22.4992007~b,18.03.2024 09:03:20,1.140001E+02,22.5009993 | longitude before the latitude
        id,t,x,y~a,0,100,0~b,0,0,0~a,200,100,0~b,200,200,0~Total,,400,0                                         | totals, left out: 1
        bus,t,x,y,origin,destination~a,0,100,0,P,Q~a,200,100,0,P,Q~b,0,0,0,Q,P~b,200,200,0,Q,P                  | If the rows are contacts
        """)
    void aTableIsReadWithANote(String lines, String note) throws IOException {
        Scenario scenario = read(lines);
        assertThat(contacts(scenario)).isEqualTo("a-b 70..130");
        assertThat(notes(scenario)).contains(note);
    }

    @Test
    void theLengthOfAStepCanBeGiven() throws IOException {
        Scenario scenario = read("step,id,x,y~0,a,100,0~0,b,0,0~20,a,100,0~20,b,200,0", "trace.timeUnit", "10s");
        assertThat(contacts(scenario)).isEqualTo("a-b 70..130");
        assertThat(notes(scenario)).doesNotContain("counts steps");
    }

    @Test
    void heightsInMetresCount() throws IOException {
        assertThat(contacts(read("t,uav,x,y,z~0,a,100,0,0~0,b,0,0,18~200,a,100,0,0~200,b,200,0,18")))
                .isEqualTo("a-b 76..124");
    }

    @Test
    void contactsMaySayWhereTheyTookPlace() throws IOException {
        assertThat(contacts(read("time,node1,node2,lat,lon~5,a,b,40.1,9.1~9,b,c,40.2,9.2")))
                .isEqualTo("a-b 5..6, b-c 9..10");
    }

    /** A degree of the equator is 111,195 m, so b comes within 5,000 km after 45.03 of its 90 degrees. */
    @Test
    void aLongLegAndALongRangeFollowTheGreatCircle() throws IOException {
        Trace trace = read("id,t,lat,lon~a,0,0,90~a,90000,0,90~b,0,0,0.001~b,90000,0,90.001", "trace.range", "5000000")
                .trace();
        assertThat((double) trace.start(0) / Times.SECOND).isCloseTo(1000 * (89.999 - 5e6 / 111_194.93), within(0.1));
    }

    static Stream<Arguments> doubtful() {
        Random random = new Random(1);
        int[][] places = {{20, 300}, {60, 380}, {100, 340}};
        String walks = rows(90, at -> {
            int[] place = places[at / 30];
            return at / 30 + " " + (place[0] += random.nextInt(7) - 3) + " " + (place[1] += random.nextInt(7) - 3) + " "
                    + (400 + at % 30 * 10);
        });
        return Stream.of(
                Arguments.of(walks, "columns 2 and 3 look like the x and y", "node,x,y,time"),
                Arguments.of(
                        rows(40, at -> at / 8 * 10 + " " + at % 8 + " " + (at % 8 * 9 + at / 8) + ".5 1.5"),
                        "--columns time,node,x,y",
                        "time,node,x,y"),
                Arguments.of(
                        "run,t,id,x,y~" + rows(20, at -> at / 10 + "," + at % 5 + ",n" + at % 2 + "," + at + ",0"),
                        "10 of 20 rows put a node in a second place",
                        "skip,time,node,x,y"),
                Arguments.of(
                        "t,sender,messageID,x,y~" + rows(20, at -> at / 2 + ",n" + at % 2 + "," + at + ",5,0"),
                        "20 of 20 rows name a new node",
                        "time,node,skip,x,y"),
                Arguments.of(
                        "id,date,time,x,y~a,20240318,85950,0,0~b,20240318,85950,0,0~a,20240318,90000,0,0~b,20240318,90000,0,0",
                        "may not be the whole time",
                        "node,skip,time,x,y"),
                Arguments.of(
                        "id,frame,lifetime,x,y~a,5,0,0,0~a,9,4,0,0~b,6,0,0,0~b,8,2,0,0",
                        "may not be the whole time",
                        "node,time,skip,x,y"),
                Arguments.of(
                        "id,t,x,y~a,0,9.1234,40.1~a,60,9.1235,40.1~b,0,9.1234,40.1~b,60,9.1236,40.1",
                        "look like longitude and latitude",
                        "node,time,lon,lat"),
                Arguments.of(
                        "id,t,x,y~a,0,9.1234,40.1~a,90000,19.1235,30.1~b,0,9.1234,40.1~b,90000,-2.1236,40.1",
                        "look like longitude and latitude",
                        "node,time,lon,lat"),
                Arguments.of(
                        rows(20, at -> "n" + at % 2 + "," + (1700000000 + at / 2) + "," + at / 2 + ".1234,5.1234"),
                        "faster than sound",
                        "node,time,x,y"),
                Arguments.of(
                        "id,t,lat,lon~a,0,120.1,30~a,60,120.1,30~b,0,120.1,30~b,60,120.1,30",
                        "is no latitude",
                        "node,time,lon,lat"));
    }

    @ParameterizedTest
    @MethodSource("doubtful")
    void aDoubtfulTableIsRefusedUntilItsColumnsAreStated(String lines, String why, String columns) throws IOException {
        assertThatThrownBy(() -> read(lines))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.isAmbiguous()).isTrue())
                .hasMessageContainingAll(why, "--columns");
        Scenario stated = read(lines, "trace.columns", columns, "trace.range", "100");
        assertThat(stated.source().format()).isEqualTo("positions");
        assertThat(stated.trace().contactCount()).isPositive();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        t,x,y~0,1,2~9,5,6                                                                   | positions of one node
        37.75134 -122.39488 1213084687~37.75136 -122.39527 1213084659                       | positions of one node
        t,id,x,y~0,a,0,0~5,a,0,0~6,b,0,0~9,b,0,0                                            | no two of its 2 nodes exist at the same time
        t,id,x,y~0,a,0,0~5,a,north,0                                                        | line 3: "north" in column 3
        <gpx><trk><trkseg>~<trkpt lat="1"/></trkseg></trk></gpx>                            | line 2: this trkpt has no lon
        <gpx><trk><trkseg><trkpt lat="1" lon="2"/></trkseg></trk></gpx>                     | without a time
        <fcd-export><timestep time="0">~<vehicle id="a" lane="e_0"/></timestep></fcd-export> | line 2: this vehicle has no x
        """)
    void aLogWithoutContactsOrWithADamagedFixSaysWhy(String lines, String message) {
        assertThatThrownBy(() -> read(lines)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void aFileWithoutAColumnOfNodesIsOneNode() throws IOException {
        write("logs/a.csv", "id,t,x,y~" + rows(11, at -> at + "," + 20 * at + ",100,0"));
        write("logs/b.csv", "id,t,x,y~" + rows(11, at -> at + "," + 20 * at + "," + 20 * at + ",0"));
        Scenario scenario = Traces.open(folder.resolve("logs"));
        assertThat(contacts(scenario)).isEqualTo("a-b 70..130");
        assertThat(notes(scenario)).contains("each file or folder is one node");
    }

    @Test
    void filesOfOneNameAreOneNodeUnlessTheyCoverTheSameTime() throws IOException {
        for (int part = 0; part < 2; part++) {
            int from = 100 * part;
            int late = part;
            write("days/" + part + "/a.csv", "t,x,y~" + rows(10, at -> from + 10 * at + ",100,0"));
            write("days/" + part + "/b.csv", "t,x,y~" + rows(10, at -> from + 10 * at + "," + (from + 10 * at) + ",0"));
            write("runs/" + part + "/a.csv", "t,x,y~" + rows(10, at -> late + 10 * at + "," + (from + 0.5) + ",0"));
            write("runs/" + part + "/b.csv", "t,x,y~" + rows(10, at -> late + 10 * at + ",0.5," + from));
        }
        assertThat(contacts(Traces.open(folder.resolve("days")))).isEqualTo("a-b 70..130");
        assertThatThrownBy(() -> Traces.open(folder.resolve("runs"))).hasMessageContaining("files have one name");
    }

    @Test
    void inGeoLifeTheFolderNamesThePerson() throws IOException {
        String heading = "Geolife trajectory~WGS 84~Altitude is in Feet~Reserved 3~0,2,255,My Track,0,0,2,8421376~0~";
        String fix = "%s,9,0,310,45369.375,2024-03-18,09:%s~";
        write("data/a/Trajectory/1.plt", heading + fix.formatted("40", "00:00") + fix.formatted("40", "03:20"));
        write("data/b/Trajectory/1.plt", heading + fix.formatted("39.9991007", "00:00") + fix.formatted("40", "01:40"));
        write("data/b/Trajectory/2.plt", heading + fix.formatted("40.0008993", "03:20"));
        assertThat(contacts(Traces.open(folder.resolve("data")))).isEqualTo("a-b 70..130");
    }

    @Test
    void eachGpxTrackIsANodeAndWaypointsAreNone() throws IOException {
        String point = "<trkpt lat='%s' lon='9'><name>P</name><time>2024-03-18T%s</time></trkpt>";
        String track = "<trk><name>Run</name><trkseg>%s</trkseg><trkseg>%s</trkseg></trk>";
        assertThat(contacts(read("<gpx><wpt lat='40' lon='9'><time>2024-03-18T09:01:00Z</time></wpt>"
                        + track.formatted(point.formatted("40", "09:00:00Z"), point.formatted("40", "09:03:20Z"))
                        + track.formatted(
                                point.formatted("39.9991007", "11:00:00+02:00"),
                                point.formatted("40.0008993", "11:03:20+02:00"))
                        + "</gpx>")))
                .isEqualTo("Run-Run (2) 70..130");
    }

    @Test
    void sumoMayWriteDegreesAndGiveAPersonTheIdOfAVehicle() throws IOException {
        String step =
                "<timestep time='%d'><vehicle id='0' x='9' y='40'/><person id='0' x='9.000001' y='%s'/></timestep>";
        Scenario scenario = read(
                "<fcd-export>" + step.formatted(0, "39.9991007") + step.formatted(200, "40.0008993") + "</fcd-export>");
        assertThat(contacts(scenario)).isEqualTo("0-0 (person) 70..130");
        assertThat(notes(scenario)).contains("fcd-output.geo");
    }

    private static final String STILL = "2024-03-18 09:00:00,40,9,~2024-03-18 09:03:20,40,9,";
    private static final String PASSING = "2024-03-18 09:00:00,39.9991007,9,~2024-03-18 09:03:20,40.0008993,9,";

    @ParameterizedTest
    @CsvSource({
        "a.csv, b.csv",
        "a/2024-03-18.csv, b/2024-03-18.csv",
        "a/track.csv, b/track.csv",
        "2024-03-18/a.csv, 2024-03-18/b.csv",
        "staff/a.csv, guests/b.csv"
    })
    void aFileOrItsFolderNamesTheNodeAndAnEmptyColumnDoesNot(String first, String second) throws IOException {
        write("logs/" + first, "time,lat,lon,dgpsid~" + STILL);
        write("logs/" + second, "time,lat,lon,dgpsid~" + PASSING);
        assertThat(contacts(Traces.open(folder.resolve("logs")))).isEqualTo("a-b 70..130");
    }

    @Test
    void theTimeOfAFixIsTakenBeforeThatOfItsUpload() throws IOException {
        Scenario scenario = read("device,servertime,fixtime,lat,lon,note~"
                + ("~" + STILL).replace("~", "~a,2024-03-18 09:05:00,")
                + ("~" + PASSING).replace("~", "~b,2024-03-18 09:05:01,"));
        assertThat(contacts(scenario)).isEqualTo("a-b 70..130");
        assertThat(notes(scenario)).contains("For that of \"servertime\"", "node,time,skip,lat,lon");
    }

    @Test
    void aMissingLongitudeIsNamed() {
        assertThatThrownBy(() -> read("id,timestamp,latitude~1,10,40.5~2,10,40.6~1,20,40.7"))
                .hasMessageContaining("no column is named as their longitude");
    }

    @Test
    void theOtherShapesOfSocioPatternsGiveTheSameOffice() {
        for (String name : List.of("office.malawi.csv", "office.baboons.txt")) {
            assertThat(Traces.contacts(Traces.sample(name)))
                    .isEqualTo(Traces.contacts(Traces.sample("office.one.txt")));
        }
    }
}
