package org.dtnexplorer.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVPrinter;
import org.dtnexplorer.io.Csv;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.PacketCopy;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.sim.World;

/** The file of {@code run --packets}: a row for each protocol and packet. */
final class PacketsCsv {
    private PacketsCsv() {}

    static void write(Writer out, RunReport report) throws IOException {
        World world = report.scenario().world();
        List<String> names = world.trace().names();
        CSVPrinter csv = new CSVPrinter(out, Csv.FILE);
        csv.printRecord("label", "id", "source", "destination", "created", "deadline", "delivered", "hops", "path");
        for (RunReport.ProtocolRun result : report.results()) {
            SimulationView outcome = result.simulation().inspect();
            for (Packet packet : world.traffic().packets()) {
                Optional<PacketCopy> copy = outcome.furthestCopy(packet);
                if (copy.isPresent()) {
                    boolean delivered = outcome.fate(packet) == Fate.DELIVERED;
                    csv.printRecord(row(result.protocol().label(), copy.get(), delivered, names));
                }
            }
        }
    }

    private static List<String> row(String label, PacketCopy copy, boolean delivered, List<String> names) {
        Packet packet = copy.packet();
        return List.of(
                Csv.escape(label),
                Csv.escape(packet.id()),
                Csv.escape(names.get(packet.source())),
                Csv.escape(packet.destination().name()),
                Csv.seconds(packet.created()),
                Csv.seconds(packet.deadline()),
                delivered ? Csv.seconds(copy.receivedAt()) : "",
                String.valueOf(copy.hops()),
                Csv.escape(copy.path().intStream().mapToObj(names::get).collect(Collectors.joining(">"))));
    }
}
