package org.dtnexplorer.scenario;

import static org.dtnexplorer.scenario.ScenarioKeys.GROUP_EPOCH;
import static org.dtnexplorer.scenario.ScenarioKeys.GROUP_SPEED;
import static org.dtnexplorer.scenario.ScenarioKeys.TVCM_DURATION;
import static org.dtnexplorer.scenario.ScenarioKeys.TVCM_GROUPS;

import org.dtnexplorer.mobility.Area;
import org.dtnexplorer.mobility.Tvcm;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Estimates the work of generating movement, so that too much is refused before it starts. */
final class TvcmWork {
    /** A leg is one straight move or one pause. */
    private static final long MAX_LEGS = 100_000_000;

    /** The legs for which two nodes are near enough to be compared. */
    private static final double MAX_COMPARISONS = 1e10;

    /** Legs that are shorter on average than this many seconds are the cause, and not the duration. */
    private static final double SHORT_LEG = 10;

    /** In a search for contacts, a node is compared with those about this many seconds of its movement away. */
    private static final double NEAR_SECONDS = 720;

    private TvcmWork() {}

    /** One node's averages for each second: legs from epochs, legs from turning at edges, and metres moved. */
    private record Pace(double epochLegs, double turns, double metres) {
        double legs() {
            return epochLegs + turns;
        }
    }

    static void requireBounded(Tvcm model, Section tvcm) {
        double seconds = (double) model.duration() / Times.SECOND;
        int nodes =
                model.groups().stream().mapToInt(group -> group.nodes().size()).sum();
        double legs = 0;
        double comparisons = 0;
        for (int at = 0; at < model.groups().size(); at++) {
            Tvcm.Group group = model.groups().get(at);
            Pace pace = paceOf(group, model);
            double own = group.nodes().size() * seconds * pace.legs();
            legs += own;
            if (legs > MAX_LEGS) {
                String problem = "the nodes would make about " + Numbers.grouped(Math.round(legs / 1e6))
                        + " million moves and pauses, and the limit is " + MAX_LEGS / 1_000_000 + " million; give ";
                Section entry = tvcm.sections(TVCM_GROUPS).get(at);
                if (pace.legs() * SHORT_LEG < 1) {
                    throw tvcm.error(TVCM_DURATION, problem + "less time or fewer nodes");
                }
                throw pace.turns() > pace.epochLegs()
                        ? entry.error(GROUP_SPEED, problem + "a lower speed, larger places or less time")
                        : entry.error(GROUP_EPOCH, problem + "longer epochs, longer pauses or less time");
            }
            double reach = pace.metres() * NEAR_SECONDS + 2 * group.range();
            comparisons += own
                    * (nodes - 1)
                    / 2
                    * Math.min(1, reach / model.field().width())
                    * Math.min(1, reach / model.field().height());
        }
        if (comparisons > MAX_COMPARISONS) {
            throw tvcm.error(
                    TVCM_GROUPS,
                    "so many nodes pass near each other that the search for contacts is beyond the limit; give fewer"
                            + " nodes, a larger field or less time");
        }
    }

    private static Pace paceOf(Tvcm.Group group, Tvcm model) {
        Tvcm.Motion motion = group.motion();
        double speed = (motion.minSpeed() + motion.maxSpeed()) / 2;
        double epoch = (double) motion.meanEpoch() / Times.SECOND;
        double pause = (motion.minPause() + motion.maxPause()) / 2.0 / Times.SECOND;
        double trip =
                motion.jumps() ? 0 : (model.field().width() + model.field().height()) / 4 / speed;
        double cycle = model.periods().get(model.periods().size() - 1).end();
        Pace mean = new Pace(0, 0, 0);
        long from = 0;
        for (Tvcm.Period period : model.periods()) {
            double trips = 0;
            double turnsPerMetre = turnsPerMetre(model.field());
            for (Tvcm.Preference visit : group.preferences()) {
                if (visit.period().equals(period.name())) {
                    Area place = Tvcm.resolvePlace(visit.place(), model.communities())
                            .get(0)
                            .area();
                    trips += visit.probability() * (1 - visit.probability());
                    turnsPerMetre += visit.probability() * (turnsPerMetre(place) - turnsPerMetre(model.field()));
                }
            }
            double epochs = (period.end() - from) / cycle / (epoch + pause + trips * trip);
            mean = new Pace(
                    mean.epochLegs() + epochs * (2 + trips),
                    mean.turns() + epochs * epoch * speed * turnsPerMetre,
                    mean.metres() + epochs * epoch * speed);
            from = period.end();
        }
        return mean;
    }

    /** The mean over all directions. */
    private static double turnsPerMetre(Area area) {
        return 2 / Math.PI * (1 / area.width() + 1 / area.height());
    }
}
