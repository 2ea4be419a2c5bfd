package org.dtnexplorer.debug;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.Copy;
import org.dtnexplorer.sim.Traffic;
import org.dtnexplorer.task.Cancellation;

/** The final outcome of each packet under each protocol. Packets that only a fork has come last. */
public record Outcomes(List<Recording> recordings, List<Packet> packets) {
    public static Outcomes of(List<Recording> recordings) {
        Traffic common = recordings.get(0).lane().world().traffic();
        List<Packet> packets = new ArrayList<>(common.packets());
        recordings.stream()
                .flatMap(run -> run.lane().world().traffic().packets().stream())
                .filter(packet -> common.counterpart(packet).isEmpty())
                .distinct()
                .forEach(packets::add);
        return new Outcomes(recordings, packets);
    }

    public Optional<Copy> delivery(Recording run, int row) {
        return own(run, row).flatMap(run::delivery);
    }

    public Optional<Cause> cause(Recording run, int row) {
        return own(run, row).flatMap(run::cause);
    }

    private Optional<Packet> own(Recording run, int row) {
        return run.lane().world().traffic().counterpart(packets.get(row));
    }

    /** All packets, those that one protocol delivered and another lost, and those lost to each cause. */
    public List<PacketSet> sets() {
        List<PacketSet> sets = new ArrayList<>(List.of(set(PacketSet.ALL, row -> true)));
        for (Recording winner : recordings) {
            for (Recording loser : recordings) {
                if (!winner.equals(loser)) {
                    sets.add(set(
                            "Delivered by " + winner.lane().label() + ", not by "
                                    + loser.lane().label(),
                            row -> delivery(winner, row).isPresent()
                                    && cause(loser, row).isPresent()));
                }
            }
        }
        for (Recording run : recordings) {
            run.losses()
                    .keySet()
                    .forEach(cause -> sets.add(set(
                            PacketSet.nameOfLost(run.lane(), cause),
                            row -> cause(run, row).equals(Optional.of(cause)))));
        }
        return sets;
    }

    private PacketSet set(String name, IntPredicate member) {
        Cancellation.check();
        return new PacketSet(
                name, IntImmutableList.toList(IntStream.range(0, packets.size()).filter(member)));
    }
}
