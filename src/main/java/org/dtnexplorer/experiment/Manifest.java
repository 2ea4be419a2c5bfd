package org.dtnexplorer.experiment;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.io.JsonSyntax;
import org.dtnexplorer.io.JsonText;
import org.dtnexplorer.io.OutputFile;
import org.dtnexplorer.io.Product;
import org.dtnexplorer.io.TextFile;
import org.dtnexplorer.scenario.FileReferences;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.SweepGrid;

/**
 * Records which scenario and input files produced the results in a sweep folder.
 *
 * @param product the DTN Explorer versions that ran the sweep
 * @param hashes the SHA-256 of each input file and plugin, by name
 * @param revisions not part of the fingerprint, so a folder still opens after a protocol is corrected
 */
public record Manifest(
        ScenarioDocument document, String product, SortedMap<String, String> hashes, Revisions revisions) {
    static final String FILE = "manifest.json";
    private static final int VERSION = 1;

    public static Manifest of(ScenarioDocument document) {
        SweepGrid grid = document.grid();
        Stream<Path> inputs = IntStream.range(0, grid.size())
                .filter(run -> run == 0 || sweepsFiles(grid))
                .boxed()
                .flatMap(run -> grid.documentOf(document, run).inputs().stream());
        SortedMap<String, String> hashes = new TreeMap<>();
        Stream.concat(inputs, document.protocols().plugins().stream())
                .distinct()
                .filter(Files::isRegularFile)
                .forEach(file -> hashes.merge(
                        String.valueOf(file.getFileName()), hashOf(file), (one, other) -> one + " " + other));
        return new Manifest(document, Product.version(), hashes, Revisions.of(document));
    }

    private static boolean sweepsFiles(SweepGrid grid) {
        return grid.axes().stream()
                .flatMap(axis -> axis.values().stream())
                .flatMap(value -> value.changes().keySet().stream())
                .anyMatch(FileReferences::canHoldFile);
    }

    private static String hashOf(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return DigestUtils.sha256Hex(bytes);
        } catch (IOException e) {
            throw InputException.inFile(file.toString(), "cannot be read (" + e.getMessage() + ")");
        }
    }

    /** A hash of the scenario and its inputs that does not depend on where the files are stored. */
    public String fingerprint() {
        return DigestUtils.sha256Hex(
                document.canonicalText() + document.grid().keys() + new TreeSet<>(hashes.values()));
    }

    /** This manifest for a folder that also holds the runs of another. */
    Manifest joinedWith(Manifest other) {
        String products = Stream.of(product, other.product)
                .flatMap(listed -> Stream.of(listed.split(", ")))
                .distinct()
                .collect(Collectors.joining(", "));
        return new Manifest(document, products, hashes, revisions.union(other.revisions));
    }

    /** This scenario, with what another manifest says of the code that made its runs. */
    Manifest madeAs(Manifest other) {
        return new Manifest(document, other.product, hashes, other.revisions);
    }

    void write(Path folder) {
        new OutputFile(folder.resolve(FILE)).writeText(out -> JsonText.write(json(folder), out));
    }

    /** Of several sweeps that start at once in a new folder, exactly one gets its manifest written. */
    void writeIfAbsent(Path folder) {
        new OutputFile(folder.resolve(FILE)).writeTextIfAbsent(out -> JsonText.write(json(folder), out));
    }

    private ObjectNode json(Path folder) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("sweepVersion", VERSION)
                .put("product", product);
        hashes.forEach(json.putObject("sha256")::put);
        revisions.write(json.putObject("revisions"));
        json.set("scenario", document.jsonRelativeTo(folder));
        return json;
    }

    static Manifest read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            throw InputException.inFile(folder.toString(), "this is no sweep's folder: it has no " + FILE);
        }
        JsonNode json = new TextFile(file).read(text -> {
            try {
                return JsonText.read(text);
            } catch (JsonProcessingException e) {
                throw JsonSyntax.error(file.toString(), e);
            }
        });
        if (json.path("sweepVersion").asInt() > VERSION) {
            throw InputException.inFile(
                    file.toString(), "this release reads sweeps of version " + VERSION + "; use a newer DTN Explorer");
        }
        if (!json.has("sweepVersion") || !(json.path("scenario") instanceof ObjectNode scenario)) {
            throw InputException.inFile(file.toString(), "this is no sweep's manifest; choose another folder");
        }
        SortedMap<String, String> hashes = new TreeMap<>();
        json.path("sha256")
                .properties()
                .forEach(entry -> hashes.put(entry.getKey(), entry.getValue().asText()));
        ScenarioDocument document = ScenarioDocument.of(file, scenario);
        return new Manifest(
                document, json.path("product").asText(), hashes, Revisions.read(json.path("revisions"), document));
    }
}
