package org.dtnexplorer.scenario;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.dtnexplorer.routing.Damage;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.sim.Fault;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Reads the scenario key {@code faults}. */
final class FaultsSection {
    private static final int MAX_DELAY = 1_000_000;

    private final ContactSource source;
    private final World world;
    private final List<ReaperSettings> reapers;

    private FaultsSection(ContactSource source, World world, List<ConfiguredProtocol> protocols) {
        this.source = source;
        this.world = world;
        reapers = protocols.stream()
                .map(ConfiguredProtocol::routing)
                .filter(ReaperSettings.class::isInstance)
                .map(ReaperSettings.class::cast)
                .toList();
    }

    /** The faults in the order in which they are written. */
    static List<Fault> read(Section root, ContactSource source, World world, List<ConfiguredProtocol> protocols) {
        FaultsSection reader = new FaultsSection(source, world, protocols);
        return root.sections("faults").stream().map(reader::fault).toList();
    }

    private Fault fault(Section entry) {
        if (!entry.has("type")) {
            entry.allow("type", "at", "node", "peer", "for", "destination", "hops", "slot", "delay", "nextHop");
        }
        FaultType type = entry.require("type", text -> Keywords.parse(FaultType.class, text));
        entry.allow(Stream.concat(Stream.of("type", "at", "node"), type.keys().stream())
                .toList());
        long at = entry.timeInRun("at", world);
        int node = entry.require("node", source::node);
        Function<String, Integer> other = name -> {
            if (source.node(name) == node) {
                throw new IllegalArgumentException("must be another node than " + name + " itself");
            }
            return source.node(name);
        };
        return switch (type) {
            case CORRUPT ->
                new Fault.Corruption(
                        at,
                        node,
                        new Damage.Garbage(HashCommon.murmurHash3(HashCommon.murmurHash3(world.seed() + at) + node)));
            case EDIT -> new Fault.Corruption(at, node, edit(entry));
            case FORGE ->
                new Fault.Corruption(
                        at,
                        node,
                        new Damage.Forgery(
                                destination(entry),
                                entry.require("peer", other),
                                entry.require("hops", text -> hops(text, 1)),
                                optional(entry.find("slot", this::slot)),
                                entry.require("delay", text -> (int) Numbers.parseWhole(text, 0, MAX_DELAY))));
            case RESTART -> new Fault.Restart(at, node);
            case REMOVE ->
                new Fault.Outage(
                        at,
                        node,
                        optional(entry.find("peer", other)),
                        entry.find("for", Times::parsePositive)
                                .map(length -> at + length)
                                .orElse(Times.NEVER));
        };
    }

    private Damage edit(Section entry) {
        Optional<Integer> delay = entry.find("delay", text -> (int) Numbers.parseWhole(text, -MAX_DELAY, MAX_DELAY));
        Optional<Integer> nextHop = entry.find("nextHop", source::node);
        if (delay.isPresent() != nextHop.isPresent()) {
            throw entry.error(
                    delay.isPresent() ? "nextHop" : "delay",
                    "give both a delay and a next hop, or neither to empty the cell");
        }
        return new Damage.Edit(
                destination(entry),
                entry.require("hops", text -> hops(text, 0)),
                entry.require("slot", this::slot),
                optional(delay),
                nextHop.orElse(0));
    }

    private int hops(String text, int min) {
        return (int) Numbers.parseWhole(text, min, minOverReapers(ReaperSettings::maxHops));
    }

    private int slot(String text) {
        return (int) Numbers.parseWhole(
                text, 1, minOverReapers(settings -> settings.framing().slots()));
    }

    /** The minimum is used because the cell must exist in every REAPER of the scenario. */
    private int minOverReapers(ToIntFunction<ReaperSettings> size) {
        return reapers.stream().mapToInt(size).min().orElse(Integer.MAX_VALUE);
    }

    private int destination(Section entry) {
        List<String> names =
                world.traffic().destinations().stream().map(Destination::name).toList();
        String name = entry.text("destination", names.size() == 1 ? names.get(0) : "");
        if (!names.contains(name)) {
            throw entry.error(
                    "destination",
                    "must name the destination whose t-frame is meant; " + Keywords.suggestion(name, names));
        }
        return names.indexOf(name);
    }

    private static OptionalInt optional(Optional<Integer> value) {
        return value.map(OptionalInt::of).orElse(OptionalInt.empty());
    }
}
