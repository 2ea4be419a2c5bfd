package org.dtnexplorer.mobility;

import java.util.Random;
import java.util.function.Function;
import org.dtnexplorer.trace.format.Waypoints;
import org.dtnexplorer.units.Times;

/** Generates one node's TVCM track. With {@link StrictMath}, a seed gives the same track on any machine. */
final class TrackGenerator {
    private final Tvcm model;
    private final Tvcm.Group group;
    private final Function<String, Area> ownPlace;
    private final Random random;
    private final Waypoints track = new Waypoints();

    TrackGenerator(Tvcm model, Tvcm.Group group, Function<String, Area> ownPlace, long seed) {
        this.model = model;
        this.group = group;
        this.ownPlace = ownPlace;
        random = new Random(seed);
        Area first = pickCommunity(0);
        track.add(0, randomX(first), randomY(first));
    }

    Track generate() {
        Tvcm.Motion motion = group.motion();
        while (track.lastTime() < model.duration()) {
            Area community = pickCommunity(track.lastTime());
            double speed = uniform(motion.minSpeed(), motion.maxSpeed());
            if (!community.contains(track.lastX(), track.lastY())) {
                double x = randomX(community);
                double y = randomY(community);
                double distance = StrictMath.hypot(x - track.lastX(), y - track.lastY());
                moveTo(x, y, motion.jumps() ? 0 : micros(distance / speed));
            }
            double epoch = -StrictMath.log(1 - random.nextDouble()) * motion.meanEpoch();
            moveWithin(
                    community, speed, Math.min(epoch, (double) (model.duration() - track.lastTime())) / Times.SECOND);
            moveTo(track.lastX(), track.lastY(), Math.round(uniform((double) motion.minPause(), (double)
                    motion.maxPause())));
        }
        return Track.of(track, 0);
    }

    private void moveTo(double x, double y, long duration) {
        track.add(track.lastTime() + duration, x, y);
    }

    private Area pickCommunity(long time) {
        String period = model.periodAt(time);
        double draw = random.nextDouble();
        for (Tvcm.Preference preference : group.preferences()) {
            if (preference.period().equals(period)) {
                draw -= preference.probability();
                if (draw < 0) {
                    return ownPlace.apply(preference.place());
                }
            }
        }
        return model.field();
    }

    /** Moves straight in a uniformly random direction, reflecting at the edges. */
    private void moveWithin(Area area, double speed, double seconds) {
        double direction = uniform(0, 2 * Math.PI);
        double vx = speed * StrictMath.cos(direction);
        double vy = speed * StrictMath.sin(direction);
        for (double left = seconds; left > 0; ) {
            double toSide = timeToEdge(track.lastX() - area.x(), area.width(), vx);
            double toEnd = timeToEdge(track.lastY() - area.y(), area.height(), vy);
            double leg = Math.min(left, Math.min(toSide, toEnd));
            moveTo(
                    clamp(track.lastX() + vx * leg, area.x(), area.width()),
                    clamp(track.lastY() + vy * leg, area.y(), area.height()),
                    micros(leg));
            vx = leg == toSide ? -vx : vx;
            vy = leg == toEnd ? -vy : vy;
            left -= leg;
        }
    }

    private static double timeToEdge(double offset, double size, double velocity) {
        if (velocity == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.max(0, (velocity > 0 ? size - offset : -offset) / velocity);
    }

    private static double clamp(double value, double from, double size) {
        return Math.max(from, Math.min(from + size, value));
    }

    private static long micros(double seconds) {
        return Math.round(seconds * Times.SECOND);
    }

    private double randomX(Area area) {
        return uniform(area.x(), area.x() + area.width());
    }

    private double randomY(Area area) {
        return uniform(area.y(), area.y() + area.height());
    }

    private double uniform(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }
}
