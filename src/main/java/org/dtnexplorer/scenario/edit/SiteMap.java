package org.dtnexplorer.scenario.edit;

import static org.dtnexplorer.scenario.ScenarioKeys.TIMETABLE;

import java.util.List;
import org.dtnexplorer.mobility.Area;
import org.dtnexplorer.scenario.ScenarioDocument;

/** Edits a model of movement as sites on a map. Tolerates an invalid model. */
public sealed interface SiteMap permits TvcmMap, TimetableMap {
    /** An entry of a list of places or stations. A station's area has zero size. */
    record Site(String list, int index, String name, Area area) {
        public String key() {
            return list + "[" + index + "]";
        }

        public boolean isPlace() {
            return area.width() > 0;
        }
    }

    static SiteMap of(ScenarioDocument document) {
        return document.has(TIMETABLE.path()) ? TimetableMap.of(document) : new TvcmMap(document);
    }

    /** The document in which the sites' keys are found. */
    ScenarioDocument document();

    /** What this model calls a place, such as "room". */
    String placeNoun();

    Area field();

    /** Places first. */
    List<Site> sites();

    /** A station's radio range in metres, or 0 if it has none. */
    double rangeOf(Site station);

    ScenarioDocument withArea(Site site, Area area);

    ScenarioDocument withPlace();

    /** The new station also joins {@code traffic.to}, unless that is "any" or nested lists. */
    ScenarioDocument withStation();

    /** Removes the site and what refers to it. */
    ScenarioDocument without(Site site);

    /** Renames the site, and updates what refers to it. */
    ScenarioDocument renamed(String list, int index, String text);
}
