package org.dtnexplorer.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dtnexplorer.io.JsonText;

/** The key {@code sweep}: every combination of some keys' values. The first key changes slowest. */
public record SweepGrid(List<SweepAxis> axes) {
    public static final String SEED = ScenarioKeys.SEED.path();
    private static final int MAX_RUNS = 1_000_000;

    /** One swept key, or a named list of cases that each set several keys. */
    public record SweepAxis(String key, List<AxisValue> values) {
        public List<String> labels() {
            return values.stream().map(AxisValue::label).toList();
        }
    }

    /** What one value of an axis writes into the scenario. */
    public record AxisValue(String label, Map<String, JsonNode> changes) {}

    static SweepGrid read(Section sweep) {
        List<SweepAxis> axes =
                sweep.keys().stream().map(key -> axis(sweep, key)).toList();
        if (axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b) > MAX_RUNS) {
            throw sweep.error(axes.get(0).key(), "the grid has more than a million runs; sweep fewer values");
        }
        return new SweepGrid(axes);
    }

    private static SweepAxis axis(Section sweep, String key) {
        JsonNode list = sweep.json().path(key);
        if (!list.isArray() || list.isEmpty() || key.startsWith("sweep")) {
            throw sweep.error(key, "must be a list of a scenario key's values, as in [1, 2, 3]");
        }
        SweepAxis axis = new SweepAxis(
                key, list.valueStream().map(value -> value(key, value)).toList());
        if (Set.copyOf(axis.labels()).size() < list.size()) {
            throw sweep.error(key, "a value is listed twice; remove one, or give each its own label");
        }
        return axis;
    }

    private static AxisValue value(String key, JsonNode value) {
        if (value.path("label").isValueNode() && value.path("set").isObject()) {
            Map<String, JsonNode> changes = new LinkedHashMap<>();
            value.path("set").properties().forEach(change -> changes.put(change.getKey(), change.getValue()));
            return new AxisValue(value.path("label").asText(), changes);
        }
        return new AxisValue(value.isContainerNode() ? JsonText.compact(value) : value.asText(), Map.of(key, value));
    }

    public List<String> keys() {
        return axes.stream().map(SweepAxis::key).toList();
    }

    /** The number of runs, which is 1 if nothing is swept. */
    public int size() {
        return axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
    }

    private List<AxisValue> valuesOf(int run) {
        List<AxisValue> values = new ArrayList<>();
        int rest = run;
        for (int at = axes.size() - 1; at >= 0; at--) {
            values.add(0, axes.get(at).values().get(rest % axes.get(at).values().size()));
            rest /= axes.get(at).values().size();
        }
        return values;
    }

    /** The label of each axis's value in a run. Runs are numbered from 0. */
    public List<String> labelsOf(int run) {
        return valuesOf(run).stream().map(AxisValue::label).toList();
    }

    /** As in {@code seed=2, traffic.rate=96bps}. */
    public String describe(int run) {
        List<String> labels = labelsOf(run);
        return IntStream.range(0, axes.size())
                .mapToObj(at -> axes.get(at).key() + "=" + labels.get(at))
                .collect(Collectors.joining(", "));
    }

    /** The scenario of one run: its values are set, and the sweep is removed. */
    public ScenarioDocument documentOf(ScenarioDocument swept, int run) {
        ScenarioDocument document = swept.withText("sweep", "").withText("report", "");
        for (AxisValue value : valuesOf(run)) {
            for (Map.Entry<String, JsonNode> change : value.changes().entrySet()) {
                document = document.with(change.getKey(), change.getValue().deepCopy());
            }
        }
        return document;
    }
}
