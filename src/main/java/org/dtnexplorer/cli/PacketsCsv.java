package org.dtnexplorer.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVPrinter;
import org.dtnexplorer.io.Csv;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.Copy;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.Inspection;
import org.dtnexplorer.sim.World;

/** The file of {@code run --packets}: a row for each protocol and packet. */
final class PacketsCsv {
    private PacketsCsv() {}

    static void write(Writer out, Comparison comparison) throws IOException {
        World world = comparison.scenario().world();
        CSVPrinter csv = new CSVPrinter(out, Csv.FILE);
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

    private static List<String> row(String label, Copy copy, boolean delivered, List<String> names) {
        Packet packet = copy.packet();
        return List.of(
                Csv.text(label),
                Csv.text(packet.id()),
                Csv.text(names.get(packet.source())),
                Csv.text(packet.destination().name()),
                Csv.seconds(packet.created()),
                Csv.seconds(packet.deadline()),
                delivered ? Csv.seconds(copy.receivedAt()) : "",
                String.valueOf(copy.hops()),
                Csv.text(copy.path().intStream().mapToObj(names::get).collect(Collectors.joining(">"))));
    }
}
