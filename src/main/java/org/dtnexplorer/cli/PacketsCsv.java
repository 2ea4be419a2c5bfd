package org.dtnexplorer.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.lang3.function.Failable;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.sim.Copy;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.Inspection;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.trace.InputException;
import org.dtnexplorer.units.Times;

/** The file of {@code run --packets}: a row for each protocol and packet. It is written whole or not at all. */
final class PacketsCsv {
    private PacketsCsv() {}

    /** Refuses, before any work is done, a target that cannot be written or that is one of the inputs. */
    static void checkTarget(Path target, ScenarioDocument document) {
        Path folder = target.toAbsolutePath().getParent();
        if (Files.isDirectory(target)) {
            throw InputException.inFile(target.toString(), "this is a folder; name a file in it");
        }
        if (folder == null || !Files.isDirectory(folder)) {
            throw InputException.inFile(target.toString(), "its folder does not exist; make it first");
        }
        boolean isInput = Stream.concat(
                        Stream.of(document.path()),
                        Stream.of("trace.file", "traffic.file")
                                .map(key -> document.path().resolveSibling(document.text(key))))
                .anyMatch(input ->
                        Files.exists(input) && Files.exists(target) && Failable.test(Files::isSameFile, input, target));
        if (isInput) {
            throw InputException.inFile(target.toString(), "this is an input of the run; write to another file");
        }
    }

    static void write(Path target, Comparison comparison) {
        try {
            // A device or a pipe, such as standard output, cannot be replaced.
            if (Files.exists(target) && (!Files.isRegularFile(target) || target.startsWith("/dev/stdout"))) {
                writeRows(target, comparison);
                return;
            }
            Path real = Files.exists(target) ? target.toRealPath() : target;
            Path draft = real.resolveSibling(
                    "." + real.getFileName() + "." + ProcessHandle.current().pid());
            try {
                writeRows(draft, comparison);
                Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "no permission" : e.getMessage();
            throw InputException.inFile(target.toString(), "cannot be written (" + cause + "); choose another place");
        }
    }

    private static void writeRows(Path file, Comparison comparison) throws IOException {
        World world = comparison.scenario().world();
        CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
        try (CSVPrinter csv = new CSVPrinter(Files.newBufferedWriter(file), format)) {
            csv.printRecord("label", "id", "source", "destination", "created", "deadline", "delivered", "hops", "path");
            for (Comparison.Result result : comparison.results()) {
                Inspection outcome = result.simulation().inspect();
                for (Packet packet : world.traffic().packets()) {
                    Optional<Copy> copy = outcome.furthestCopy(packet);
                    if (copy.isPresent()) {
                        boolean delivered = outcome.fate(packet) == Fate.DELIVERED;
                        csv.printRecord(row(
                                result.contender().label(),
                                copy.get(),
                                delivered,
                                world.trace().names()));
                    }
                }
            }
        }
    }

    private static List<String> row(String label, Copy copy, boolean delivered, List<String> names) {
        Packet packet = copy.packet();
        return List.of(
                text(label),
                text(packet.id()),
                text(names.get(packet.source())),
                text(packet.destination().name()),
                seconds(packet.created()),
                packet.deadline() == Times.NEVER ? "" : seconds(packet.deadline()),
                delivered ? seconds(copy.receivedAt()) : "",
                String.valueOf(copy.hops()),
                text(copy.path().intStream().mapToObj(names::get).collect(Collectors.joining(">"))));
    }

    private static String seconds(long time) {
        return Times.seconds(time).toPlainString();
    }

    /** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String text(String name) {
        return !name.isEmpty() && "=+-@\t\r".indexOf(name.charAt(0)) >= 0 ? "'" + name : name;
    }
}
