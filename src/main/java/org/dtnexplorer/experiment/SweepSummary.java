package org.dtnexplorer.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dtnexplorer.scenario.ReportLayout;
import org.dtnexplorer.scenario.SweepGrid;
import org.dtnexplorer.sim.Metric;

/** A sweep's results, aggregated over seeds. A <em>point</em> has a label for each swept key but the seed. */
public final class SweepSummary {
    private final SweepGrid grid;
    private final ReportLayout layout;
    private final List<String> keys;
    private final Set<String> labels = new LinkedHashSet<>();
    private final Map<List<String>, Map<String, List<RunResult>>> byPoint = new LinkedHashMap<>();

    /** First protocol minus second, paired by seed. The baseline is the second's mean on those seeds. */
    public record Difference(Estimate estimate, double baseline) {}

    public SweepSummary(SweepGrid grid, ReportLayout layout, List<RunResult> results) {
        this.grid = grid;
        this.layout = layout;
        keys = grid.keys().stream().filter(key -> !key.equals(SweepGrid.SEED)).toList();
        for (RunResult result :
                results.stream().sorted(Comparator.comparingInt(RunResult::run)).toList()) {
            List<String> point = new ArrayList<>(grid.labelsOf(result.run()));
            if (grid.keys().contains(SweepGrid.SEED)) {
                point.remove(grid.keys().indexOf(SweepGrid.SEED));
            }
            labels.add(result.label());
            byPoint.computeIfAbsent(point, first -> new HashMap<>())
                    .computeIfAbsent(result.label(), first -> new ArrayList<>())
                    .add(result);
        }
    }

    public SweepGrid grid() {
        return grid;
    }

    /** The swept keys, without the seed. */
    public List<String> keys() {
        return keys;
    }

    /** The points that have results. */
    public Set<List<String>> points() {
        return byPoint.keySet();
    }

    public List<String> labels() {
        return List.copyOf(labels);
    }

    /** The protocol labels of each chart group, by group title. */
    public Map<String, List<String>> groups() {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        layout.groups()
                .forEach((title, named) -> groups.put(
                        title,
                        named.stream().filter(labels::contains).collect(Collectors.toCollection(ArrayList::new))));
        groups.values().removeIf(List::isEmpty);
        List<String> rest = labels.stream()
                .filter(label -> groups.values().stream().noneMatch(group -> group.contains(label)))
                .toList();
        if (!rest.isEmpty()) {
            String title = groups.isEmpty() ? "All protocols" : "Other protocols";
            groups.computeIfAbsent(title, first -> new ArrayList<>()).addAll(rest);
        }
        return groups;
    }

    public String xKey() {
        return layout.x().orElse("");
    }

    /** The points along the x axis, for each combination of the other keys; by that combination's title. */
    public Map<String, List<List<String>>> facets() {
        int x = keys.indexOf(xKey());
        Map<String, List<List<String>>> facets = new LinkedHashMap<>();
        for (List<String> point : points()) {
            String title = IntStream.range(0, keys.size())
                    .filter(at -> at != x)
                    .mapToObj(at -> keys.get(at) + " = " + point.get(at))
                    .collect(Collectors.joining(", "));
            facets.computeIfAbsent(
                    title,
                    first -> x < 0
                            ? List.of(point)
                            : grid.axes().get(grid.keys().indexOf(xKey())).labels().stream()
                                    .map(label -> IntStream.range(0, keys.size())
                                            .mapToObj(at -> at == x ? label : point.get(at))
                                            .toList())
                                    .toList());
        }
        return facets;
    }

    public String xLabel(List<String> point) {
        return keys.isEmpty() ? "all seeds" : point.get(keys.indexOf(xKey()));
    }

    /** One result for each seed that has finished. */
    public List<RunResult> results(List<String> point, String label) {
        return byPoint.getOrDefault(point, Map.of()).getOrDefault(label, List.of());
    }

    public Estimate estimate(List<String> point, String label, Metric metric) {
        return Estimate.of(results(point, label).stream().mapToDouble(result -> result.value(metric)));
    }

    public Difference difference(List<String> point, String first, String second, Metric metric) {
        Map<Integer, Double> secondByRun = results(point, second).stream()
                .collect(Collectors.toMap(RunResult::run, result -> result.value(metric)));
        ToDoubleFunction<RunResult> other = result -> secondByRun.getOrDefault(result.run(), Double.NaN);
        List<RunResult> paired = results(point, first).stream()
                .filter(result -> !Double.isNaN(result.value(metric) - other.applyAsDouble(result)))
                .toList();
        return new Difference(
                Estimate.of(paired.stream().mapToDouble(result -> result.value(metric) - other.applyAsDouble(result))),
                paired.stream().mapToDouble(other).average().orElse(Double.NaN));
    }

    /** All pairs of labels in a group, each in the group's order. */
    public static List<List<String>> pairsOf(List<String> group) {
        return IntStream.range(0, group.size())
                .boxed()
                .flatMap(first -> group.stream().skip(first + 1L).map(second -> List.of(group.get(first), second)))
                .toList();
    }
}
