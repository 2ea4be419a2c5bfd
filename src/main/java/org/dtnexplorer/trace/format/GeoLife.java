package org.dtnexplorer.trace.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code .plt} files of the GeoLife data set: a heading, and then the fixes of one trip. */
final class GeoLife {
    static final int HEADING_ROWS = 6;
    static final List<Role> COLUMNS =
            List.of(Role.LAT, Role.LON, Role.SKIP, Role.SKIP, Role.SKIP, Role.DATE, Role.TIME);

    private static final Pattern FOLDER = Pattern.compile("(?i)([\\w.-]++)[/\\\\]Trajectory[/\\\\][^/\\\\]+\\.plt$");

    private GeoLife() {}

    static boolean wrote(FileHead head) {
        return head.all().stream().limit(1).anyMatch(GeoLife::startsHeading);
    }

    static boolean startsHeading(Row row) {
        return String.join(" ", row.fields()).equalsIgnoreCase("Geolife trajectory");
    }

    /** Each person has a folder, as in {@code 010/Trajectory/20081023025304.plt}. */
    static Optional<String> personOf(String file) {
        return Optional.of(FOLDER.matcher(file)).filter(Matcher::find).map(folder -> folder.group(1));
    }
}
