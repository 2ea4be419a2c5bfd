package org.dtnexplorer.mobility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dtnexplorer.scenario.ContactSource;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.trace.Pairs;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.trace.format.Waypoints;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class MobilityTest {
    private static Scenario campus(String... changes) {
        ScenarioDocument document = Sample.CAMPUS.document().with("tvcm.duration", "2d");
        for (int at = 0; at < changes.length; at += 2) {
            document = document.with(changes[at], changes[at + 1]);
        }
        return Scenario.load(document);
    }

    @Test
    void aPasserByIsInRangeForExactlyTheChord() {
        // 18 m to the side of a 30 m range leaves a chord of 48 m, which here spans two search windows.
        Waypoints way = new Waypoints();
        way.add(0, 0, 18);
        way.add(2400 * Times.SECOND, 2400, 18);
        Track passing = Track.of(way, 0);
        Trace trace = ContactFinder.find(
                List.of(new MobileNode("A", passing, 50), new MobileNode("D", Track.fixedAt(1200, 0), 30)),
                0,
                Times.HOUR);
        assertThat(List.of(trace.contactCount(), trace.start(), trace.end()))
                .containsExactly(1, 1176 * Times.SECOND, 1224 * Times.SECOND);
    }

    @Test
    void contactsAreExactlyTheTimesWithinRange() {
        ContactSource source = campus().source();
        Trace trace = source.trace();
        List<MobileNode> movers = source.map().orElseThrow().movers();
        for (long time : new Random(8).longs(300, 0, 2 * Times.DAY).toArray()) {
            Set<Long> near = new HashSet<>();
            for (int a = 0; a < movers.size(); a++) {
                for (int b = 0; b < a; b++) {
                    if (distance(movers.get(a).track(), time, movers.get(b).track(), time) <= 30) {
                        near.add(Pairs.of(a, b));
                    }
                }
            }
            assertThat(IntStream.range(0, trace.startedBy(time))
                            .filter(at -> trace.end(at) > time)
                            .mapToObj(trace::pair))
                    .containsExactlyInAnyOrderElementsOf(near);
        }
    }

    private static double distance(Track a, long timeA, Track b, long timeB) {
        return Math.hypot(a.x(timeA) - b.x(timeB), a.y(timeA) - b.y(timeB));
    }

    @Test
    void nodesFollowThePeriodsAndStayInTheField() {
        MovementMap map = campus().source().map().orElseThrow();
        assertThat(shareIn(map, "home", "1d3h")).isGreaterThan(0.65);
        assertThat(shareIn(map, "work", "1d11h")).isGreaterThan(0.65);
        assertThat(shareIn(map, "home", "1d11h")).isLessThan(0.2);
        for (long time = 0; time < 2 * Times.DAY; time += Times.MINUTE) {
            for (MobileNode mover : map.movers()) {
                assertThat(map.field()
                                .contains(mover.track().x(time), mover.track().y(time)))
                        .isTrue();
            }
        }
    }

    private static double shareIn(MovementMap map, String kind, String when) {
        long time = Times.parse(when);
        return map.movers().stream()
                        .filter(mover -> Tvcm.resolvePlace(kind, map.places()).stream()
                                .anyMatch(place -> place.area()
                                        .contains(
                                                mover.track().x(time),
                                                mover.track().y(time))))
                        .count()
                / 30.0;
    }

    @Test
    void nodesWalkBetweenCommunitiesUnlessToldToJump() {
        assertThat(longestStride(campus())).isLessThanOrEqualTo(15.001);
        assertThat(longestStride(campus("tvcm.groups[0].jump", "true"))).isGreaterThan(100);
    }

    private static double longestStride(Scenario scenario) {
        Track track = scenario.source().map().orElseThrow().movers().get(0).track();
        long step = 10 * Times.SECOND;
        return LongStream.range(0, Times.DAY / step)
                .mapToDouble(at -> distance(track, at * step, track, (at + 1) * step))
                .max()
                .orElseThrow();
    }

    @Test
    void theSeedAloneDecidesTheMovement() {
        assertThat(campus().trace().contactTime())
                .isEqualTo(campus().trace().contactTime())
                .isNotEqualTo(campus("seed", "2").trace().contactTime());
    }
}
