package org.dtnexplorer.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.Template;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimetableTest {
    private static final String HOME = "home";

    /** A scenario that has nothing but this timetable. Single quotes stand for double ones. */
    private static Scenario load(String keys) {
        ScenarioDocument bare =
                Template.NEW_TIMETABLE.document().with("traffic", "").with("protocols", "");
        return Scenario.load(bare.with("timetable", "{" + keys.replace('\'', '"') + "}"));
    }

    private static Scenario sampleAt(double punctuality) {
        return Scenario.load(Sample.TIMETABLE.document().withNumber("timetable.punctuality", punctuality));
    }

    private static List<String> contactsOn(int day, Scenario scenario) {
        Trace trace = scenario.trace();
        return IntStream.range(0, trace.contactCount())
                .filter(at -> trace.start(at) / Times.DAY == day)
                .mapToObj(at -> trace.names().get(trace.first(at)) + "-"
                        + trace.names().get(trace.second(at)) + " "
                        + Times.format(trace.start(at) - day * Times.DAY) + " "
                        + Times.format(trace.end(at) - day * Times.DAY))
                .toList();
    }

    private static String roomOf(Scenario scenario, int node, long time) {
        MovementMap map = scenario.source().map().orElseThrow();
        Track track = map.movers().get(node).track();
        return map.places().stream()
                .filter(room -> room.area().contains(track.x(time), track.y(time)))
                .map(Place::name)
                .findFirst()
                .orElse(HOME);
    }

    /** Where each of the sample's 30 people is in each of its 80 periods. */
    private static List<String> whereabouts(Scenario scenario) {
        return IntStream.range(0, 30 * 80)
                .mapToObj(at -> roomOf(scenario, at / 80, at % 80 / 10 * Times.DAY + (8 + at % 10) * Times.HOUR))
                .toList();
    }

    @Test
    void atFullPunctualityEveryDayIsTheSame() {
        Scenario punctual = sampleAt(1);
        assertThat(contactsOn(0, punctual)).isNotEmpty();
        for (int day = 1; day < 8; day++) {
            assertThat(contactsOn(day, punctual)).isEqualTo(contactsOn(0, punctual));
            for (MobileNode mover : punctual.source().map().orElseThrow().movers()) {
                for (long time = 0; time < Times.DAY; time += 25 * Times.MINUTE) {
                    assertThat(List.of(
                                    mover.track().x(day * Times.DAY + time),
                                    mover.track().y(day * Times.DAY + time)))
                            .isEqualTo(
                                    List.of(mover.track().x(time), mover.track().y(time)));
                }
            }
        }
        assertThat(contactsOn(1, sampleAt(0.9))).isNotEqualTo(contactsOn(0, sampleAt(0.9)));
    }

    @Test
    void aLowerPunctualityKeepsTheScheduleAndTheLapsesOfAHigherOne() {
        List<String> schedule = whereabouts(sampleAt(1));
        List<String> higher = schedule;
        for (double punctuality : new double[] {0.8, 0.5, 0}) {
            List<String> lower = whereabouts(sampleAt(punctuality));
            int kept = 0;
            for (int at = 0; at < schedule.size(); at++) {
                kept += lower.get(at).equals(schedule.get(at)) ? 1 : 0;
                if (!higher.get(at).equals(schedule.get(at))) {
                    assertThat(lower.get(at)).isEqualTo(higher.get(at));
                }
            }
            assertThat((double) kept / schedule.size()).isCloseTo(punctuality, within(0.03));
            higher = lower;
        }
    }

    @Test
    void punctualityChangesTheContactsButNotEvenTheDefaultTraffic() {
        Scenario punctual = load("");
        Scenario erratic = punctual.reload(punctual.document().with("timetable.punctuality", "0.2"));
        assertThat(contactsOn(0, erratic)).isNotEqualTo(contactsOn(0, punctual));
        assertThat(erratic.world().traffic().packets())
                .isNotEmpty()
                .isEqualTo(punctual.world().traffic().packets());
        assertThat(punctual.defaultsUsed()).containsEntry("traffic.to", "D");
        assertThat(contactsOn(0, punctual.reload(punctual.document().with("seed", "2"))))
                .isNotEqualTo(contactsOn(0, punctual));
    }

    @ParameterizedTest
    @ValueSource(strings = {"8h", "1d12h20min", "7d17h44min", "3d2h", "20h"})
    void nodesAreInContactJustWhenTheMapShowsThemInOneRoom(String when) {
        Scenario scenario = load("'punctuality': 0.7");
        Trace trace = scenario.trace();
        long time = Times.parse(when);
        Set<List<Integer>> inContact = IntStream.range(0, trace.contactCount())
                .filter(at -> trace.start(at) <= time && time < trace.end(at))
                .mapToObj(at -> List.of(trace.first(at), trace.second(at)))
                .collect(Collectors.toSet());
        for (int b = 1; b < trace.nodeCount(); b++) {
            String room = roomOf(scenario, b, time);
            for (int a = 0; a < b; a++) {
                assertThat(inContact.contains(List.of(a, b)))
                        .isEqualTo(!room.equals(HOME) && room.equals(roomOf(scenario, a, time)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"settings", "punctuality"})
    void theManualsSweepsHaveTheSamplesContactsAndPackets(String name) {
        Scenario sample = sampleAt(0.8);
        Scenario swept = Scenario.load(ScenarioDocument.open(Path.of("samples/sweeps/timetable-" + name + ".json"))
                .with("timetable.punctuality", "0.8")
                .with("seed", sample.document().text("seed")));
        assertThat(contactsOn(6, swept)).isEqualTo(contactsOn(6, sample));
        assertThat(swept.world().traffic().packets())
                .isEqualTo(sample.world().traffic().packets());
    }

    @Test
    void aWrittenScheduleGivesExactlyItsContacts() {
        Scenario scenario = load("""
                'people': ['Ana', 'Ben'], 'rooms': 2, 'from': '9:00', 'until': '13:00',
                'schedule': [
                  {'person': 'Ana', 'rooms': ['Room 1', 'Room 1', 'Room 2', 'home']},
                  {'person': 'Ben', 'rooms': ['Room 1', 'Room 1', 'Room 2', 'Room 2']}],
                'stations': [{'name': 'S', 'room': 'Room 2', 'at': '12:00'}]""");
        assertThat(contactsOn(3, scenario))
                .containsExactly("Ana-Ben 9h 10h45min", "Ana-Ben 11h 11h45min", "Ben-S 12h 12h45min");
    }

    @Test
    void writingOutOnePeriodLeavesTheOtherDrawsAlone() {
        List<String> drawn = whereabouts(load(""));
        List<String> written =
                whereabouts(load("'schedule': [{'person': 1, 'rooms': ['home'" + ", 'any'".repeat(9) + "]}]"));
        assertThat(IntStream.range(0, drawn.size()).filter(at -> !drawn.get(at).equals(written.get(at))))
                .containsExactly(0, 10, 20, 30, 40, 50, 60, 70);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'punctuality': 1.2 | timetable.punctuality",
                "'until': '7:00' | timetable.until: must be later than 08:00",
                "'period': '45min' | divide the day's 10h evenly",
                "'walk': '1h' | shorter than the period",
                "'rooms': [] | must list from 1",
                "'rooms': [{'name': 'A', 'x': 390, 'y': 0}] | outside the field",
                "'rooms': [{'name': 'home', 'x': 0, 'y': 0}] | its own meaning",
                "'people': ['A', 'A'] | already a node \"A\"",
                "'people': 1, 'stations': [] | no two nodes ever share a room",
                "'people': 100000 | more than 2 million",
                "'schedule': [{'person': 31, 'rooms': []}] | there is no person \"31\"",
                "'schedule': [{'person': 1, 'rooms': ['any']}] | the day has 10 periods, but this lists 1",
                "'schedule': [{'person': 1, 'rooms': ['Rom 14']}] | schedule[0].rooms[0]: there is no room",
                "'stations': [{'name': 'D', 'at': '10:30'}] | every 1h from 08:00 to 17:00"
            })
    void aBadTimetableNamesItsCause(String keys, String message) {
        assertThatThrownBy(() -> load(keys)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
