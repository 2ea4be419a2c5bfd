package org.dtnexplorer.trace.format;

/**
 * Turns degrees into metres in space, on a sphere the size of the Earth. At a chosen centre x points east, y south and
 * z up, so x and y alone give a map. No distance is distorted, however far from the centre.
 */
public final class Globe {
    static final double RADIUS = 6_371_000;

    private final Vector east;
    private final Vector south;
    private final Vector up;

    /** A direction from the middle of the Earth. */
    record Vector(double x, double y, double z) {
        static Vector of(double longitude, double latitude) {
            double lon = Math.toRadians(longitude);
            double lat = Math.toRadians(latitude);
            return new Vector(Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat));
        }

        Vector plus(double factor, Vector other) {
            return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
        }

        double dot(Vector other) {
            return x * other.x + y * other.y + z * other.z;
        }

        double length() {
            return Math.sqrt(dot(this));
        }

        /** Along the great circle. */
        double metresTo(Vector other) {
            return 2 * RADIUS * Math.asin(Math.min(1, plus(-1, other).length() / 2));
        }

        /** The place this many metres along the great circle to another. */
        Vector towards(Vector other, double metres) {
            Vector heading = other.plus(-dot(other), this);
            double angle = metres / RADIUS;
            return plus(Math.cos(angle) - 1, this)
                    .plus(Math.sin(angle) / Math.max(Double.MIN_NORMAL, heading.length()), heading);
        }
    }

    Globe(Vector centre) {
        double longitude = Math.toDegrees(Math.atan2(centre.y, centre.x));
        double latitude = Math.toDegrees(Math.atan2(centre.z, Math.hypot(centre.x, centre.y)));
        east = Vector.of(longitude + 90, 0);
        south = Vector.of(longitude, latitude - 90);
        up = Vector.of(longitude, latitude);
    }

    /** The straight distance between two places that are this far apart along the great circle. */
    public static double chord(double metres) {
        return 2 * RADIUS * Math.sin(Math.min(Math.PI, metres / RADIUS) / 2);
    }

    void add(Waypoints way, long time, Vector place) {
        way.add(time, RADIUS * place.dot(east), RADIUS * place.dot(south), RADIUS * (place.dot(up) - 1));
    }
}
