package org.dtnexplorer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dtnexplorer.analysis.Timetable;
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.debug.Parting;
import org.dtnexplorer.debug.Story;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.reaper.study.Leg;
import org.dtnexplorer.units.Clock;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;
import org.dtnexplorer.units.Words;

/** What {@code explain} prints. */
record JourneyReport(Journey journey, List<String> names, Clock clock, boolean inFull) implements FileCommand.Report {
    @Override
    public void print(PrintWriter out) {
        Packet packet = journey.packet();
        out.println(Table.printable(packet.id() + ", from " + names.get(packet.source()) + " to "
                + packet.destination().name() + ". " + journey.earliestText() + "."));
        for (Story story : journey.stories()) {
            out.println();
            out.println(Table.printable(story.lane().label() + ". " + story.headline()
                    + (story.path().isEmpty() ? "" : ": " + story.pathText())));
            if (!story.plan().isEmpty()) {
                out.println(Table.printable("Its first plan: "
                        + story.plan().stream()
                                .map(leg -> names.get(leg.from()) + " to " + names.get(leg.to()) + " by "
                                        + clock.toMinute(leg.by()))
                                .collect(Collectors.joining(", "))));
            }
            steps(story.entries()).print(out);
        }
        for (Parting parting : journey.partings()) {
            out.println();
            out.println(Table.printable(parting.first().lane().label() + " and "
                    + parting.second().lane().label() + " part at " + clock.toSecond(parting.time()) + ", between "
                    + names.get(parting.node()) + " and " + names.get(parting.peer()) + "."));
            Table table = new Table(false);
            Stream.of(parting.first(), parting.second())
                    .forEach(
                            side -> table.row(side.lane().label(), side.sends() ? "sends" : "does not", side.reason()));
            table.print(out);
        }
    }

    private Table steps(List<Story.Entry> entries) {
        Table table = new Table(false).row("Time", "Node", "Action", "Peer", "Reason");
        IntPredicate kept =
                at -> at >= 0 && at < entries.size() && entries.get(at).action() == Story.Action.KEPT;
        int skipped = 0;
        for (int at = 0; at < entries.size(); at++) {
            if (!inFull && kept.test(at - 1) && kept.test(at) && kept.test(at + 1)) {
                skipped++;
                continue;
            }
            if (skipped > 0) {
                table.row("...", "", "kept", "", Numbers.count(skipped, "more time") + "; --all prints each");
                skipped = 0;
            }
            Story.Entry entry = entries.get(at);
            table.row(
                    clock.toSecond(entry.time()),
                    names.get(entry.node()),
                    Words.of(entry.action()),
                    entry.peer() < 0 ? "" : names.get(entry.peer()),
                    entry.reason());
        }
        return table;
    }

    @Override
    public void write(JsonGenerator json) throws IOException {
        json.writeStringField("id", journey.packet().id());
        json.writeArrayFieldStart("earliest");
        for (Timetable.Hop hop : journey.earliest()) {
            startStep(json, hop.time(), hop.from(), hop.to());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("runs");
        for (Story story : journey.stories()) {
            write(json, story);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("partings");
        for (Parting parting : journey.partings()) {
            startStep(json, parting.time(), parting.node(), parting.peer());
            json.writeArrayFieldStart("sides");
            for (Parting.Side side : List.of(parting.first(), parting.second())) {
                json.writeStartObject();
                json.writeStringField("label", side.lane().label());
                json.writeBooleanField("sends", side.sends());
                json.writeStringField("reason", side.reason());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void write(JsonGenerator json, Story story) throws IOException {
        json.writeStartObject();
        json.writeStringField("label", story.lane().label());
        json.writeStringField("fate", Words.of(story.fate()));
        json.writeStringField(
                "cause", story.loss().map(loss -> Words.of(loss.cause())).orElse(null));
        json.writeArrayFieldStart("path");
        for (int node : story.path()) {
            json.writeString(names.get(node));
        }
        json.writeEndArray();
        json.writeArrayFieldStart("plan");
        for (Leg leg : story.plan()) {
            startStep(json, leg.by(), leg.from(), leg.to());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("steps");
        for (Story.Entry entry : story.entries()) {
            startStep(json, entry.time(), entry.node(), entry.peer());
            json.writeStringField("action", Words.of(entry.action()));
            json.writeStringField("reason", entry.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void startStep(JsonGenerator json, long time, int node, int peer) throws IOException {
        json.writeStartObject();
        json.writeNumberField("time", Times.seconds(time));
        json.writeStringField("node", names.get(node));
        json.writeStringField("peer", peer < 0 ? null : names.get(peer));
    }
}
