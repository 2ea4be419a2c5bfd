package org.dtnexplorer.routing.prophet;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import org.dtnexplorer.routing.Deadlines;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.units.Numbers;
import org.jspecify.annotations.Nullable;

final class ProphetRouter implements Router {
    private static final double MEETING = 0.75;
    private static final double TRANSITIVITY = 0.25;
    private static final double RFC_FIRST_MEETING = 0.5;
    private static final double RFC_FIRST_THRESHOLD = 0.1;
    private static final double RFC_MEETING = 0.7;
    private static final double RFC_DELTA = 0.01;
    private static final double RFC_TRANSITIVITY = 0.9;
    private static final int SHOWN = 20;

    private final Node node;
    private final ProphetSettings settings;
    private final Int2LongOpenHashMap lastMet = new Int2LongOpenHashMap();
    private final Int2ObjectMap<Encounter> present = new Int2ObjectOpenHashMap<>(4);
    private Predictabilities own = Predictabilities.NONE;

    /** Incremented when a destination's value changes, except by ageing, which peers compute themselves. */
    private int version;

    /** Carries the whole table at the start of a contact, and later only the values for destinations. */
    @Shared
    private record Table(Predictabilities values, boolean isGreeting, int bytes) implements Message {}

    private static final class Encounter {
        @Nullable
        Predictabilities heard;

        int versionTold;

        /** Cached factor that ages the older table to the time of the newer. Both then age equally. */
        double ageing;

        long ageingFor = -1;

        /** Caches the last comparison, because every packet for one destination repeats it. */
        int judged;

        @Nullable
        Predictabilities judgedBy;

        boolean better;
    }

    ProphetRouter(Node node, ProphetSettings settings) {
        this.node = node;
        this.settings = settings;
    }

    @Override
    public void contactStarted(int peer) {
        present.put(peer, new Encounter());
        double[] values = own.agedTo(node.now(), settings);
        double before = values[peer];
        if (settings.variant() == Prophet.Variant.CLASSIC) {
            values[peer] += (1 - before) * MEETING;
        } else if (before < RFC_FIRST_THRESHOLD) {
            values[peer] = RFC_FIRST_MEETING;
        } else {
            double rested = lastMet.containsKey(peer)
                    ? Math.min(1, (double) (node.now() - lastMet.get(peer)) / settings.usualGap())
                    : 1;
            values[peer] += Math.max(0, 1 - RFC_DELTA - before) * RFC_MEETING * rested;
        }
        lastMet.put(peer, node.now());
        update(values, settings.targets().contains(peer));
    }

    private void update(double[] values, boolean concernsPeers) {
        own = new Predictabilities(values, node.now());
        if (concernsPeers) {
            version++;
            node.announce();
        }
    }

    @Override
    public void contactEnded(int peer) {
        present.remove(peer);
    }

    @Override
    public Message greeting(int peer) {
        present.get(peer).versionTold = version;
        return table(true, own.known());
    }

    @Override
    public @Nullable Message news(int peer) {
        Encounter encounter = present.get(peer);
        if (encounter.versionTold == version) {
            return null;
        }
        encounter.versionTold = version;
        int known = 0;
        for (int at = 0; at < settings.targets().size(); at++) {
            known += own.of(settings.targets().getInt(at)) > 0 ? 1 : 0;
        }
        return table(false, known);
    }

    private Table table(boolean isGreeting, int entries) {
        return new Table(own, isGreeting, bytesFor(entries));
    }

    private int bytesFor(int entries) {
        return Message.bytesOf(entries) + entries * (Message.bytesOf(settings.nodes() - 1) + Float.BYTES);
    }

    @Override
    public void receive(int peer, Message message) {
        Table table = (Table) message;
        present.get(peer).heard = table.values();
        present.get(peer).judgedBy = null;
        if (table.isGreeting()) {
            applyTransitivity(peer, table.values());
        }
    }

    private void applyTransitivity(int peer, Predictabilities theirs) {
        double[] values = own.agedTo(node.now(), settings);
        double through = values[peer] * settings.ageing(node.now() - theirs.time);
        boolean concernsPeers = false;
        for (int at = 0; at < settings.targets().size(); at++) {
            int target = settings.targets().getInt(at);
            concernsPeers |=
                    target != node.id() && transitive(values[target], through * theirs.of(target)) != values[target];
        }
        for (int other = 0; other < values.length; other++) {
            values[other] = other == node.id() ? 0 : transitive(values[other], through * theirs.of(other));
        }
        update(values, concernsPeers);
    }

    private double transitive(double value, double byWayOfPeer) {
        return settings.variant() == Prophet.Variant.CLASSIC
                ? value + (1 - value) * byWayOfPeer * TRANSITIVITY
                : Math.max(value, byWayOfPeer * RFC_TRANSITIVITY);
    }

    private boolean isBetter(Encounter encounter, Destination destination) {
        if (encounter.judged != destination.index() || !own.equals(encounter.judgedBy)) {
            encounter.judged = destination.index();
            encounter.judgedBy = own;
            encounter.better = compare(encounter, destination);
        }
        return encounter.better;
    }

    private boolean compare(Encounter encounter, Destination destination) {
        Predictabilities theirs = encounter.heard;
        if (theirs == null || theirs.of(destination) == 0) {
            return false;
        }
        long apart = Math.abs(theirs.time - own.time);
        if (encounter.ageingFor != apart) {
            encounter.ageingFor = apart;
            encounter.ageing = settings.ageing(apart);
        }
        return theirs.time < own.time
                ? theirs.of(destination) * encounter.ageing > own.of(destination)
                : theirs.of(destination) > own.of(destination) * encounter.ageing;
    }

    @Override
    public Deadlines worthOffering(Destination destination, int peer) {
        return isBetter(present.get(peer), destination) ? Deadlines.ALL : Deadlines.NONE;
    }

    @Override
    public Decision decide(Packet packet, int peer) {
        Encounter encounter = present.get(peer);
        boolean better = isBetter(encounter, packet.destination());
        return new Decision(better, () -> reason(encounter.heard, packet.destination(), peer, better));
    }

    private String reason(@Nullable Predictabilities heard, Destination destination, int peer, boolean better) {
        if (heard == null) {
            return node.nameOf(peer) + " has not yet told its predictabilities";
        }
        double theirs = heard.of(destination) * settings.ageing(node.now() - heard.time);
        double ours = own.of(destination) * settings.ageing(node.now() - own.time);
        return "the predictability of " + node.nameOf(peer) + " for " + destination.name() + ", "
                + Numbers.against(theirs, ours) + (better ? ", is above " : ", is not above ")
                + Numbers.against(ours, theirs);
    }

    @Override
    public long storageBytes() {
        return bytesFor(own.known());
    }

    @Override
    public List<StateView> state(Focus focus) {
        double[] now = own.agedTo(node.now(), settings);
        return List.of(StateView.Ranking.of(
                "Delivery predictability",
                "How likely this node is to get a packet to each, aged to now.",
                now.length,
                other -> now[other],
                SHOWN,
                Numbers::brief));
    }
}
