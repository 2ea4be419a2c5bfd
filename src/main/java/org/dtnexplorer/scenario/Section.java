package org.dtnexplorer.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/**
 * One JSON object of a scenario, read key by key. Every error names its key.
 *
 * @param defaultsUsed the defaults that were used so far in the whole scenario, by key
 */
public record Section(Path file, String prefix, JsonNode json, Map<String, String> defaultsUsed) {
    /** Rejects any other key, and suggests the closest known one. */
    public Section allow(String... keys) {
        return allow(List.of(keys));
    }

    public Section allow(List<String> keys) {
        for (String key : keys()) {
            if (!keys.contains(key)) {
                throw error(key, "this key is not known; " + Keywords.suggestion(key, keys));
            }
        }
        return this;
    }

    public void checkVersion(int newest) {
        long version = find("version", text -> Numbers.parseWhole(text, 1, Integer.MAX_VALUE))
                .orElse(1L);
        if (version > newest) {
            throw error(
                    "version",
                    "this release reads version " + newest + ", not " + version + "; use a newer DTN Explorer");
        }
    }

    List<String> keys() {
        return json.properties().stream().map(Map.Entry::getKey).toList();
    }

    public boolean has(String key) {
        return json.hasNonNull(key);
    }

    /** Returns which of these keys is present, if any. More than one is an error. */
    Optional<String> oneOf(String... keys) {
        List<String> given = Stream.of(keys).filter(this::has).toList();
        if (given.size() > 1) {
            throw error(given.get(1), "this cannot stand beside " + prefix + given.get(0) + "; remove one of them");
        }
        return given.stream().findFirst();
    }

    public <T> Optional<T> find(String key, Function<String, T> parser) {
        return has(key) ? Optional.of(parse(key, json.path(key), parser)) : Optional.empty();
    }

    public <T> T require(String key, Function<String, T> parser) {
        return find(key, parser).orElseThrow(() -> error(key, "this key is missing; add it"));
    }

    /** The default is text, so that what is shown to the user is exactly what is used. */
    <T> T get(String key, Function<String, T> parser, String fallback) {
        return find(key, parser).orElseGet(() -> {
            defaultsUsed.put(prefix + key, fallback);
            return parse(key, fallback, parser);
        });
    }

    public String text(String key, String fallback) {
        return find(key, text -> text).orElse(fallback);
    }

    public long timeInRun(String key, World world) {
        long time = require(key, Times::parse);
        if (time < world.start() || time > world.end()) {
            throw error(
                    key,
                    "must lie in the run, from " + Times.format(world.start()) + " to " + Times.format(world.end()));
        }
        return time;
    }

    /** A list of values; a single value is a list of one. */
    public <T> List<T> list(String key, Function<String, T> parser) {
        JsonNode list = json.path(key);
        if (!list.isArray()) {
            return find(key, parser).stream().toList();
        }
        return IntStream.range(0, list.size())
                .mapToObj(at -> parse(key + "[" + at + "]", list.get(at), parser))
                .toList();
    }

    /** A path, which is relative to the scenario file. */
    public Path path(String key) {
        Path path = require(key, name -> resolve(file, name));
        if (!Files.exists(path) || Files.isDirectory(path)) {
            throw error(key, "there is no file " + path + "; a path counts from the scenario's folder");
        }
        return path;
    }

    static Path resolve(Path scenario, String name) {
        Path asWritten = scenario.resolveSibling(name);
        return Files.exists(asWritten) ? asWritten : scenario.resolveSibling(name.replace('\\', '/'));
    }

    /** An object, which is empty if the key is absent. */
    public Section section(String key) {
        return child(key, has(key) ? json.path(key) : JsonNodeFactory.instance.objectNode());
    }

    /** Wraps one list element in a section whose only key is, for example, {@code to[1]}. */
    public Section element(String key, int at) {
        return new Section(
                file,
                prefix,
                JsonNodeFactory.instance
                        .objectNode()
                        .set(key + "[" + at + "]", json.path(key).path(at)),
                defaultsUsed);
    }

    public List<Section> sections(String key) {
        JsonNode list = json.path(key);
        if (has(key) && !list.isArray()) {
            throw error(key, "must be a list; put its entries between [ and ]");
        }
        return IntStream.range(0, list.size())
                .mapToObj(at -> child(key + "[" + at + "]", list.get(at)))
                .toList();
    }

    private Section child(String key, JsonNode value) {
        if (!value.isObject()) {
            throw error(key, "must be an object; put its keys between { and }");
        }
        return new Section(file, prefix + key + ".", value, defaultsUsed);
    }

    <T> T parse(String key, String text, Function<String, T> parser) {
        return parse(key, TextNode.valueOf(text), parser);
    }

    private <T> T parse(String key, JsonNode value, Function<String, T> parser) {
        if (value.isContainerNode() || value.isNull()) {
            throw error(key, "must be a single value, such as a number or a text in quotes");
        }
        try {
            return parser.apply(value.asText());
        } catch (IllegalArgumentException e) {
            throw error(key, String.valueOf(e.getMessage()));
        }
    }

    public InputException error(String key, String problem) {
        return InputException.atKey(file.toString(), prefix + key, problem);
    }
}
