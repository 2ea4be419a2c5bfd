package org.dtnexplorer.playback;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dtnexplorer.routing.Damage;
import org.dtnexplorer.sim.Fault;
import org.dtnexplorer.sim.Traffic;
import org.dtnexplorer.units.Times;

/** Forks and faults as sentences. */
public final class ForkDescriptions {
    private ForkDescriptions() {}

    /** How a fork differs from the open scenario. */
    public static String describe(ComparedRun fork, Comparison comparison) {
        Traffic original = comparison.scenario().world().traffic();
        boolean morePackets = fork.history().world().traffic().packets().size()
                > original.packets().size();
        Stream<String> packets = fork.history().world().traffic().packets().stream()
                .filter(packet -> morePackets && original.findMatching(packet).isEmpty())
                .map(packet -> comparison.clock().formatMinutes(packet.created()) + ": "
                        + comparison.nameOf(packet.source()) + " sends " + packet.id());
        Stream<String> faults = fork.scenario().faults().stream()
                .skip(comparison.scenario().faults().size())
                .map(fault -> describe(fault, comparison));
        String changes = Stream.concat(packets, faults).collect(Collectors.joining("; "));
        return changes.isEmpty() ? "It has the same contacts and packets." : "What if, at " + changes + ".";
    }

    public static String describe(Fault fault, Comparison comparison) {
        String node = comparison.nameOf(fault.node());
        String what = node + " restarts";
        if (fault instanceof Fault.Outage outage) {
            String subject = outage.peer().isEmpty()
                    ? node
                    : "the link " + node + "–" + comparison.nameOf(outage.peer().getAsInt());
            what = subject + " is away for "
                    + (outage.until() == Times.NEVER ? "good" : Times.formatRounded(outage.until() - outage.at()));
        } else if (fault instanceof Fault.Corruption corruption) {
            what = corruption.damage() instanceof Damage.Garbage
                    ? node + " is corrupted"
                    : corruption.damage() instanceof Damage.Edit
                            ? "a cell of " + node + " is edited"
                            : node + " gets a forged s-frame";
        }
        return comparison.clock().formatMinutes(fault.at()) + ": " + what;
    }
}
