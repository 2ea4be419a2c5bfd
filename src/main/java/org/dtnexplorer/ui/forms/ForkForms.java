package org.dtnexplorer.ui.forms;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.EditTarget;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.scenario.FaultType;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Traffic;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Times;

/** Forms that fork a pane's run at the current time with one change. */
public final class ForkForms {
    static final String SUMMARY_SUFFIX = " The original run stays as it is.";

    private ForkForms() {}

    public static Form sendPacket(Comparison comparison, Selection selection, long now, int pane) {
        Scenario scenario = comparison.panes().get(pane).scenario();
        Traffic traffic = scenario.world().traffic();
        int selected = selection.node.get().orElse(-1);
        IntList stations = traffic.baseStations();
        int[] senders = IntStream.range(0, scenario.trace().nodeCount())
                .filter(node -> !stations.contains(node))
                .toArray();
        int from = selected >= 0 && !stations.contains(selected) ? selected : senders[0];
        int count = scenario.document().entryCount("traffic.extra");
        boolean oneClass = !stations.isEmpty() && traffic.destinations().size() == 1;
        List<String> names = scenario.trace().names();
        String to = oneClass ? "" : names.get(stations.isEmpty() ? (from + 1) % names.size() : stations.getInt(0));
        return Form.ofNewEntry(
                "Fork, and send a packet",
                "One more packet is made, in a new pane." + SUMMARY_SUFFIX,
                scenario.document(),
                "traffic.extra",
                Map.of(),
                List.of(
                        field("from", "From", "The node that makes it.", names.get(from)),
                        field("to", "To", oneClass ? "A node; leave it empty for the base station." : "A node.", to),
                        field("at", "At", "Counted from t = 0. This is the present moment.", Times.format(now)),
                        field("deadline", "Deadline", "From creation, or \"none\". Empty is as the other packets.", ""),
                        field("size", "Size", "As in 500B. Empty is as the other packets.", ""),
                        field("id", "Name", "Its id in tables and in explain.", "extra" + (count + 1))),
                new EditTarget(pane, true));
    }

    /** A form that cuts the current or next contact of the selected link or node. */
    public static Form cutContact(Comparison comparison, Selection selection, long now, int pane) {
        Scenario scenario = comparison.panes().get(pane).scenario();
        Trace trace = scenario.world().trace();
        IntPredicate chosen = contact -> selection.link.get().isPresent()
                ? trace.pair(contact) == selection.link.get().getAsLong()
                : selection.node.get().stream().allMatch(node -> trace.involves(contact, node));
        OptionalInt contact = IntStream.range(0, trace.contactCount())
                .filter(each -> trace.end(each) > now && chosen.test(each))
                .findFirst();
        Function<IntFunction<String>, String> text = part -> contact.isPresent() ? part.apply(contact.getAsInt()) : "";
        return Form.ofNewEntry(
                "Fork, and cut a contact",
                "Two nodes are out of range for a time, in a new pane." + SUMMARY_SUFFIX,
                scenario.document(),
                "faults",
                Map.of("type", Keywords.of(FaultType.REMOVE)),
                List.of(
                        field(
                                "node",
                                "Between",
                                "The present or next contact, of the selection if there is one.",
                                text.apply(each -> trace.names().get(trace.first(each)))),
                        field(
                                "peer",
                                "And",
                                "The other node.",
                                text.apply(each -> trace.names().get(trace.second(each)))),
                        field(
                                "at",
                                "From",
                                "Counted from t = 0.",
                                text.apply(each -> Times.format(Math.max(now, trace.start(each))))),
                        field(
                                "for",
                                "For",
                                "As filled in, until that contact ends. Empty is for good.",
                                text.apply(each -> Times.format(trace.end(each) - Math.max(now, trace.start(each)))))),
                new EditTarget(pane, true));
    }

    public static Form injectFault(Comparison comparison, Selection selection, long now, int pane, FaultType type) {
        Scenario scenario = comparison.panes().get(pane).scenario();
        int node = selection.node.get().orElse(0);
        int peer = selection.focus.get().peer();
        String destination = scenario.world().traffic().destinations().stream()
                .findFirst()
                .map(Destination::name)
                .orElse("");
        return FaultForms.of(
                type,
                scenario,
                new EditTarget(pane, true),
                now,
                node,
                peer != Focus.ANY && peer != node ? peer : node == 0 ? 1 : 0,
                destination,
                scenario.framing().slotAt(now));
    }

    static Form.Field field(String key, String label, String help, String value) {
        return new Form.Field(key, label, help, value, "", List.of());
    }
}
