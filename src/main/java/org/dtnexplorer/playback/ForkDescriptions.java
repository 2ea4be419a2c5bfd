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
    public static String describe(Entrant fork, Opened opened) {
        Traffic original = opened.scenario().world().traffic();
        boolean morePackets = fork.lane().world().traffic().packets().size()
                > original.packets().size();
        Stream<String> packets = fork.lane().world().traffic().packets().stream()
                .filter(packet -> morePackets && original.counterpart(packet).isEmpty())
                .map(packet -> opened.clock().toMinute(packet.created()) + ": " + opened.nameOf(packet.source())
                        + " sends " + packet.id());
        Stream<String> faults = fork.scenario().faults().stream()
                .skip(opened.scenario().faults().size())
                .map(fault -> describe(fault, opened));
        String changes = Stream.concat(packets, faults).collect(Collectors.joining("; "));
        return changes.isEmpty() ? "It has the same contacts and packets." : "What if, at " + changes + ".";
    }

    public static String describe(Fault fault, Opened opened) {
        String node = opened.nameOf(fault.node());
        String what = node + " restarts";
        if (fault instanceof Fault.Outage outage) {
            what = outage.peer().stream()
                            .mapToObj(peer -> "the link " + node + "–" + opened.nameOf(peer))
                            .findFirst()
                            .orElse(node)
                    + " is away for "
                    + (outage.until() == Times.NEVER ? "good" : Times.rounded((double) (outage.until() - outage.at())));
        } else if (fault instanceof Fault.Harm harm) {
            what = harm.damage() instanceof Damage.Garbage
                    ? node + " is corrupted"
                    : harm.damage() instanceof Damage.Edit
                            ? "a cell of " + node + " is edited"
                            : node + " gets a forged s-frame";
        }
        return opened.clock().toMinute(fault.at()) + ": " + what;
    }
}
