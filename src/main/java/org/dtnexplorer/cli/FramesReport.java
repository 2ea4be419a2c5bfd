package org.dtnexplorer.cli;

import static org.dtnexplorer.cli.FileCommand.CommandReport.writeList;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.reaper.Neighbour;
import org.dtnexplorer.routing.reaper.Objective;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.Route;
import org.dtnexplorer.routing.reaper.RouteTable;
import org.dtnexplorer.routing.reaper.SFrame;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Times;

/** The output of {@code frames}: every node's frames at one time in a REAPER run. */
final class FramesReport implements FileCommand.CommandReport {
    private final List<String> names;
    private final List<Destination> destinations;
    private final Framing framing;
    private final Simulation simulation;

    FramesReport(Scenario scenario, Simulation simulation) {
        names = scenario.trace().names();
        destinations = scenario.world().traffic().destinations();
        framing = scenario.framing();
        this.simulation = simulation;
    }

    private ReaperRouter router(int node) {
        return (ReaperRouter) simulation.inspect().router(node);
    }

    private static List<Neighbour> predicted(ReaperRouter router) {
        return router.neighbours().stream()
                .filter(peer -> !peer.beta().isEmpty())
                .toList();
    }

    @Override
    public void write(JsonGenerator json) throws IOException {
        json.writeNumberField("time", Times.seconds(simulation.now()));
        json.writeNumberField("slot", framing.slotAt(simulation.now()));
        json.writeNumberField("slots", framing.slots());
        json.writeObjectFieldStart("nodes");
        for (int node = 0; node < names.size(); node++) {
            ReaperRouter router = router(node);
            json.writeObjectFieldStart(names.get(node));
            json.writeObjectFieldStart("beta");
            for (Neighbour peer : predicted(router)) {
                json.writeFieldName(names.get(peer.id()));
                json.writeArray(peer.beta().slots().toIntArray(), 0, peer.beta().size());
            }
            json.writeEndObject();
            json.writeObjectFieldStart("tFrame");
            for (Destination destination : destinations) {
                writeRoutes(json, destination, router.tFrame(destination));
            }
            json.writeEndObject();
            json.writeObjectFieldStart("sFrames");
            writeSFrames(json, "sent", router, Neighbour::sent);
            writeSFrames(json, "received", router, Neighbour::received);
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeSFrames(
            JsonGenerator json, String way, ReaperRouter router, BiFunction<Neighbour, Integer, SFrame> frameOf)
            throws IOException {
        json.writeObjectFieldStart(way);
        for (Neighbour peer : predicted(router)) {
            json.writeObjectFieldStart(names.get(peer.id()));
            for (Destination destination : destinations) {
                SFrame frame = frameOf.apply(peer, destination.index());
                if (!frame.isEmpty()) {
                    writeRoutes(json, destination, frame);
                }
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeRoutes(JsonGenerator json, Destination destination, RouteTable frame) throws IOException {
        writeList(json, destination.name(), byRow(frame), route -> {
            json.writeNumberField("hops", route.hops());
            json.writeNumberField("slot", route.slot());
            json.writeNumberField("delay", route.delay());
            json.writeStringField("nextHop", names.get(route.nextHop()));
            if (router(0).settings().objective() == Objective.RELIABILITY) {
                json.writeNumberField("probability", route.probability());
            }
        });
    }

    private static List<Route> byRow(RouteTable frame) {
        return frame.routes().stream()
                .sorted(Comparator.comparingInt(Route::hops))
                .toList();
    }

    @Override
    public void print(PrintWriter out) {
        out.println("At " + Times.formatBrief(simulation.now()) + ", slot " + framing.slotAt(simulation.now()) + " of "
                + framing.slots() + ". A cell reads (hops,slot)=<delay in slots,next hop>.");
        for (int node = 0; node < names.size(); node++) {
            ReaperRouter router = router(node);
            TextTable table = new TextTable(false).row("Node " + names.get(node));
            for (Neighbour peer : predicted(router)) {
                table.row(
                        "  beta-frame with " + names.get(peer.id()),
                        peer.beta().slots().toString());
            }
            for (Destination destination : destinations) {
                addRow(table, "t-frame", destination, router.tFrame(destination));
                for (Neighbour peer : predicted(router)) {
                    String name = names.get(peer.id());
                    addRow(table, "s-frame to " + name, destination, peer.sent(destination.index()));
                    addRow(table, "s-frame from " + name, destination, peer.received(destination.index()));
                }
            }
            out.println();
            table.print(out);
        }
    }

    private void addRow(TextTable table, String what, Destination destination, RouteTable frame) {
        if (!frame.isEmpty()) {
            table.row(
                    "  " + what + " for " + destination.name(),
                    byRow(frame).stream()
                            .map(cell -> "(" + cell.hops() + "," + cell.slot() + ")=<" + cell.delay() + ","
                                    + names.get(cell.nextHop()) + ">")
                            .collect(Collectors.joining(" ")));
        }
    }
}
