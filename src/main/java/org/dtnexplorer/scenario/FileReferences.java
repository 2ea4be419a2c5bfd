package org.dtnexplorer.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The keys of a scenario that hold file paths, including those inside its sweep. */
final class FileReferences {
    static final List<String> KEYS = List.of("trace.file", "trace.communities", "traffic.file");

    private FileReferences() {}

    static ObjectNode mapPaths(ObjectNode scenario, UnaryOperator<String> rename) {
        return (ObjectNode) mapPaths("", scenario, rename);
    }

    private static JsonNode mapPaths(String key, JsonNode value, UnaryOperator<String> rename) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value.isObject()) {
            ObjectNode object = nodes.objectNode();
            for (Map.Entry<String, JsonNode> entry : value.properties()) {
                // Keys inside "sweep" and inside a case's "set" are full paths from the root.
                boolean restarts =
                        entry.getKey().equals("sweep") || entry.getKey().equals("set");
                object.set(
                        entry.getKey(),
                        mapPaths(
                                restarts ? "" : (key.isEmpty() ? "" : key + ".") + entry.getKey(),
                                entry.getValue(),
                                rename));
            }
            return object;
        }
        if (value.isArray()) {
            return nodes.arrayNode()
                    .addAll(value.valueStream()
                            .map(each -> mapPaths(key, each, rename))
                            .toList());
        }
        return KEYS.contains(key) && !value.isNull() ? nodes.textNode(rename.apply(value.asText())) : value;
    }
}
