package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.DayClock;
import org.dtnexplorer.units.Times;

/** Paints one metric from the start of traffic to the time of a snapshot. */
public record ChartPainter(Comparison comparison, Metric metric) {
    private static final double PAD = 8;
    private static final double LINE_HEIGHT = 15;

    public static List<String> values(Metric metric, Snapshot snapshot) {
        return snapshot.runs().stream().map(run -> metric.text(run.metrics())).toList();
    }

    public void paint(Surface surface, Snapshot snapshot) {
        double room = surface.width() - 2 * PAD;
        surface.colour(ColourRole.MUTED)
                .text(metric.live.title(), room, PAD, PAD + 5, Surface.Align.LEFT, TextStyle.SMALL);
        paintLines(surface, snapshot, paintValues(surface, snapshot));
    }

    /** Returns the y position below the values. */
    private double paintValues(Surface surface, Snapshot snapshot) {
        List<String> values = values(metric, snapshot);
        int perRow = surface.width() > 340 ? 4 : 2;
        double width = (surface.width() - 2 * PAD) / perRow;
        double y = 0;
        for (int pane = 0; pane < values.size(); pane++) {
            int row = pane / perRow;
            double x = PAD + pane % perRow * width;
            y = PAD + 22 + row * LINE_HEIGHT;
            surface.colour(comparison.colourOf(pane)).fillBox(x, y - 5, 3, 11, 1);
            boolean roomy = surface.textWidth(values.get(pane), TextStyle.STRONG) + 9 <= width;
            surface.text(values.get(pane), x + 7, y, Surface.Align.LEFT, roomy ? TextStyle.STRONG : TextStyle.SMALL);
        }
        return y + LINE_HEIGHT;
    }

    private void paintLines(Surface surface, Snapshot snapshot, double top) {
        World world = comparison.scenario().world();
        long from = snapshot.time() < world.traffic().start()
                ? world.start()
                : world.traffic().start();
        long to = Math.max(
                snapshot.time(),
                Math.min(world.end(), from + comparison.scenario().framing().frameLength()));
        List<double[]> lines = snapshot.runs().stream()
                .map(run -> points(run, world, from, snapshot.time()))
                .toList();
        double highest = lines.stream()
                .flatMapToDouble(line -> IntStream.range(0, line.length / 2).mapToDouble(at -> line[2 * at + 1]))
                .max()
                .orElse(0);
        double ceiling = metric.unit == Metric.Unit.SHARE ? 1 : roundUp(highest);
        double left = PAD;
        double right = surface.width() - PAD;
        double bottom = surface.height() - PAD - 11;
        top += 8;
        surface.colour(ColourRole.RULE).fillBox(left, Math.rint(bottom), right - left, 1, 0);
        surface.colour(ColourRole.RULE, 0.5).fillBox(left, Math.rint(top), right - left, 1, 0);
        DayClock clock = comparison.clock();
        LongFunction<String> when = clock.day(from).equals(clock.day(to)) ? clock::timeOfDay : clock::day;
        surface.colour(ColourRole.MUTED).text(when.apply(from), left, bottom + 9, Surface.Align.LEFT, TextStyle.TINY);
        surface.text(when.apply(to), right, bottom + 9, Surface.Align.RIGHT, TextStyle.TINY);
        surface.text(metric.briefText(ceiling), left, top - 6, Surface.Align.LEFT, TextStyle.TINY);
        for (int pane = 0; pane < lines.size(); pane++) {
            double[] line = lines.get(pane);
            for (int at = 0; at < line.length; at += 2) {
                line[at] = left + (right - left) * (line[at] - (double) from) / Math.max(1, to - from);
                line[at + 1] = bottom - (bottom - top) * line[at + 1] / ceiling;
            }
            if (line.length > 0) {
                surface.colour(comparison.colourOf(pane)).line(1.6, line);
                surface.fillCircle(line[line.length - 2], line[line.length - 1], 2.5);
            }
        }
    }

    /** Time, value, time, value and so on. */
    private double[] points(RunSnapshot run, World world, long from, long now) {
        DoubleArrayList points = new DoubleArrayList();
        for (int sample = 0; sample <= run.samples().size(); sample++) {
            boolean present = sample == run.samples().size();
            long time = present ? now : RunHistory.sampleTime(world, sample);
            double value = metric.of(present ? run.metrics() : run.samples().get(sample));
            if (time >= from && !Double.isNaN(value)) {
                points.add((double) time);
                points.add(value);
            }
        }
        return points.toDoubleArray();
    }

    /** Rounds up to a round number in the metric's display unit. */
    private double roundUp(double value) {
        long delayUnit =
                value > Times.HOUR || value == 0 ? Times.HOUR : value > Times.MINUTE ? Times.MINUTE : Times.SECOND;
        double unit = metric.unit == Metric.Unit.TIME ? (double) delayUnit : 1;
        double units = value == 0 ? 1 : value / unit;
        double power = Math.pow(10, Math.floor(Math.log10(units)));
        return unit
                * power
                * DoubleStream.of(1, 1.5, 2, 3, 4, 6, 8)
                        .filter(step -> step * power >= units)
                        .findFirst()
                        .orElse(10);
    }
}
