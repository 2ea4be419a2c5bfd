package org.dtnexplorer.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dtnexplorer.chart.ChartAxis;
import org.dtnexplorer.chart.CompactPlot;
import org.dtnexplorer.chart.CompactPlot.NamedLine;
import org.dtnexplorer.chart.DataSeries.Point;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Times;

/** Paints one metric from the start of traffic to the time of a snapshot. */
public record ChartPainter(Comparison comparison, Metric metric) {
    private static final double TITLE_HEIGHT = 24;

    /** Each pane's protocol, with its present value. */
    public List<String> lineNames(Snapshot snapshot) {
        return IntStream.range(0, snapshot.runs().size())
                .mapToObj(pane -> comparison.protocols().get(pane).label() + " "
                        + metric.text(snapshot.runs().get(pane).metrics()))
                .toList();
    }

    public void paint(Surface surface, Snapshot snapshot) {
        plot(snapshot).paint(surface, 2);
    }

    public void paintWithTitle(Surface surface, Snapshot snapshot) {
        surface.colour(ColourRole.TEXT).text(metric.live.title(), 8, 13, Surface.Align.LEFT, TextStyle.STRONG);
        plot(snapshot).paint(surface, TITLE_HEIGHT);
    }

    private CompactPlot plot(Snapshot snapshot) {
        World world = comparison.scenario().world();
        long now = snapshot.time();
        long from =
                now < world.traffic().start() ? world.start() : world.traffic().start();
        long to = Math.max(
                now,
                Math.min(world.end(), from + comparison.scenario().framing().frameLength()));
        List<String> names = lineNames(snapshot);
        List<NamedLine> lines = IntStream.range(0, names.size())
                .mapToObj(pane -> new NamedLine(
                        names.get(pane),
                        comparison.colourOf(pane),
                        false,
                        points(snapshot.runs().get(pane), from, now),
                        List.of()))
                .toList();
        double highest = lines.stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(Point::y)
                .max()
                .orElse(0);
        ChartAxis time =
                ChartAxis.time(from, Math.max(from + 1, to), comparison.clock()).withHeading("");
        return new CompactPlot(time, valueAxis(highest), lines, Double.NaN, Optional.empty());
    }

    private ChartAxis valueAxis(double highest) {
        String title = metric.live.title();
        return switch (metric.unit) {
            case SHARE -> ChartAxis.linear(title, 1, 1.25, metric::briefText);
            case TIME -> {
                long unit = highest > Times.HOUR || highest == 0
                        ? Times.HOUR
                        : highest > Times.MINUTE ? Times.MINUTE : Times.SECOND;
                yield ChartAxis.linear(title, highest, (double) unit, metric::briefText);
            }
            default -> ChartAxis.linear(title, highest, metric::briefText);
        };
    }

    private List<Point> points(RunSnapshot run, long from, long now) {
        List<Point> points = new ArrayList<>();
        for (int sample = 0; sample <= run.samples().size(); sample++) {
            boolean present = sample == run.samples().size();
            long time =
                    present ? now : RunHistory.sampleTime(comparison.scenario().world(), sample);
            double value = metric.of(present ? run.metrics() : run.samples().get(sample));
            if (time >= from && !Double.isNaN(value)) {
                points.add(new Point((double) time, value));
            }
        }
        return points;
    }
}
