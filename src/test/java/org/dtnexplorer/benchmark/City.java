package org.dtnexplorer.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes a scenario of 1,000 nodes: 33 campuses side by side, each with its own people. */
final class City {
    private static final int ACROSS = 11;
    private static final int DOWN = 3;
    private static final int NODES = 1000;
    private static final int SIDE = 1000;

    private City() {}

    static Path write(Path campus, Path target) throws IOException {
        ObjectMapper json = new ObjectMapper();
        ObjectNode scenario = (ObjectNode) json.readTree(campus.toFile());
        ObjectNode tvcm = scenario.withObject("/tvcm");
        JsonNode places = tvcm.path("communities");
        JsonNode people = tvcm.at("/groups/0");
        tvcm.putObject("field").put("width", ACROSS * SIDE).put("height", DOWN * SIDE);
        ArrayNode communities = tvcm.putArray("communities");
        ArrayNode groups = tvcm.putArray("groups");
        for (int tile = 0; tile < ACROSS * DOWN; tile++) {
            int x = tile % ACROSS * SIDE;
            int y = tile / ACROSS * SIDE;
            for (JsonNode place : places) {
                ObjectNode moved = communities
                        .addObject()
                        .put("name", place.path("name").asText() + "/" + tile)
                        .put("x", x + place.path("x").asInt())
                        .put("y", y + place.path("y").asInt());
                ArrayNode kinds = moved.putArray("kind");
                for (JsonNode kind : place.path("kind").isArray() ? place.path("kind") : List.of(place.path("kind"))) {
                    kinds.add(kind.asText() + tile);
                }
            }
            communities
                    .addObject()
                    .put("name", "grounds" + tile)
                    .put("x", x)
                    .put("y", y)
                    .put("width", SIDE)
                    .put("height", SIDE);
            groups.add(groupOf(people, tile));
        }
        scenario.putArray("protocols").addObject().put("type", "reaper");
        scenario.put("title", "A city of 33 campuses").remove("description");
        json.writeValue(target.toFile(), scenario);
        return target;
    }

    /** What the campus spends on its whole field is spent on the tile's own grounds, but for one epoch in a hundred. */
    private static ObjectNode groupOf(JsonNode people, int tile) {
        ObjectNode group = people.<ObjectNode>deepCopy().put("nodes", (NODES - 1 + tile) / (ACROSS * DOWN));
        ObjectNode visits = group.putObject("visits");
        people.path("visits").properties().forEach(period -> {
            Map.Entry<String, JsonNode> visit =
                    period.getValue().properties().iterator().next();
            double share = visit.getValue().asDouble();
            visits.putObject(period.getKey())
                    .put(visit.getKey() + tile, share)
                    .put("grounds" + tile, Math.round(100 * (0.99 - share)) / 100.0);
        });
        return group;
    }
}
