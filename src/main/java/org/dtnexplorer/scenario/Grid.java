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
public record Grid(List<Axis> axes) {
    public static final String SEED = "seed";
    private static final int MOST_RUNS = 1_000_000;

    /** One swept key, or a named list of cases that each set several keys. */
    public record Axis(String key, List<Value> values) {
        public List<String> labels() {
            return values.stream().map(Value::label).toList();
        }
    }

    /** What one value of an axis writes into the scenario. */
    public record Value(String label, Map<String, JsonNode> changes) {}

    static Grid read(Section sweep) {
        List<Axis> axes = sweep.keys().stream().map(key -> axis(sweep, key)).toList();
        if (axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b) > MOST_RUNS) {
            throw sweep.error(axes.get(0).key(), "the grid has more than a million runs; sweep fewer values");
        }
        return new Grid(axes);
    }

    private static Axis axis(Section sweep, String key) {
        JsonNode list = sweep.json().path(key);
        if (!list.isArray() || list.isEmpty() || key.startsWith("sweep")) {
            throw sweep.error(key, "must be a list of a scenario key's values, as in [1, 2, 3]");
        }
        Axis axis =
                new Axis(key, list.valueStream().map(value -> value(key, value)).toList());
        if (Set.copyOf(axis.labels()).size() < list.size()) {
            throw sweep.error(key, "a value is listed twice; remove one, or give each its own label");
        }
        return axis;
    }

    private static Value value(String key, JsonNode value) {
        if (value.path("label").isValueNode() && value.path("set").isObject()) {
            Map<String, JsonNode> changes = new LinkedHashMap<>();
            value.path("set").properties().forEach(change -> changes.put(change.getKey(), change.getValue()));
            return new Value(value.path("label").asText(), changes);
        }
        return new Value(value.isContainerNode() ? JsonText.compact(value) : value.asText(), Map.of(key, value));
    }

    public List<String> keys() {
        return axes.stream().map(Axis::key).toList();
    }

    /** The number of runs, which is 1 if nothing is swept. */
    public int size() {
        return axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
    }

    private List<Value> valuesOf(int run) {
        List<Value> values = new ArrayList<>();
        int rest = run;
        for (int at = axes.size() - 1; at >= 0; at--) {
            values.add(0, axes.get(at).values().get(rest % axes.get(at).values().size()));
            rest /= axes.get(at).values().size();
        }
        return values;
    }

    /** The label of each axis's value in a run. Runs are numbered from 0. */
    public List<String> labelsOf(int run) {
        return valuesOf(run).stream().map(Value::label).toList();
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
        for (Value value : valuesOf(run)) {
            for (Map.Entry<String, JsonNode> change : value.changes().entrySet()) {
                document = document.with(change.getKey(), change.getValue().deepCopy());
            }
        }
        return document;
    }
}
