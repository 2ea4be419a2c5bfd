package org.dtnexplorer.scenario.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dtnexplorer.mobility.Area;
import org.dtnexplorer.mobility.Place;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.Template;
import org.junit.jupiter.api.Test;

class TimetableMapTest {
    private static final String SCHEDULE = "timetable.schedule[0].rooms";
    private static final String STATION_ROOM = "timetable.stations[0].room";

    private final ScenarioDocument template = Template.NEW_TIMETABLE.document();
    private final SiteMap map = SiteMap.of(template);

    private static long contactTime(ScenarioDocument document) {
        return Scenario.load(document).trace().contactTime();
    }

    private static List<Place> rooms(ScenarioDocument document) {
        return Scenario.load(document).source().map().orElseThrow().places();
    }

    @Test
    void aRoomThatWasOnlyCountedCanBeMovedAndNoContactChanges() {
        ScenarioDocument bare = template.with("timetable", "{}");
        SiteMap laidOut = SiteMap.of(bare);
        assertThat(laidOut.sites()).hasSize(15);
        ScenarioDocument moved = laidOut.withArea(laidOut.sites().get(13), new Area(300, 310, 50, 40));
        assertThat(rooms(moved).get(13).area()).isEqualTo(new Area(300, 310, 50, 40));
        assertThat(contactTime(moved)).isEqualTo(contactTime(bare));
    }

    @Test
    void schedulesAndStationsFollowARoomThatIsRenamedOrRemoved() {
        ScenarioDocument renamed = map.renamed("timetable.rooms", 0, "Desk");
        assertThat(renamed.text(SCHEDULE)).isEqualTo("Lab, any, Desk, home");
        assertThat(contactTime(renamed)).isEqualTo(contactTime(template));
        ScenarioDocument removed = map.without(map.sites().get(0));
        assertThat(removed.text(SCHEDULE)).isEqualTo("Lab, any, any, home");
        assertThat(rooms(removed)).hasSize(5);
        assertThat(rooms(TimetableMap.withRoomCount(template, "9"))).hasSize(9);
    }

    @Test
    void aStationMovesToTheRoomThatItIsDroppedIn() {
        SiteMap.Site station = map.sites().get(6);
        assertThat(map.withArea(station, new Area(200, 300, 0, 0)).text(STATION_ROOM))
                .isEqualTo("Studio");
        assertThat(map.withArea(station, new Area(200, 200, 0, 0)).text(STATION_ROOM))
                .isEqualTo("Office");
    }

    @Test
    void whatIsAddedRunsAtOnce() {
        Area added = rooms(map.withPlace()).get(6).area();
        assertThat(rooms(template)).noneMatch(room -> room.area().overlaps(added));
        ScenarioDocument twoStations =
                SiteMap.of(template.with("traffic.to", "")).withStation();
        assertThat(Scenario.load(twoStations).world().traffic().baseStations().size())
                .isEqualTo(2);
        ScenarioDocument written = TimetableMap.withSchedule(template);
        assertThat(written.text("timetable.schedule[1].person")).isEqualTo("2");
        assertThat(contactTime(written)).isEqualTo(contactTime(template));
    }
}
