package org.dtnexplorer.scenario;

import static org.dtnexplorer.scenario.ScenarioKeys.*;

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
        return root.sections(FAULTS.name()).stream().map(reader::fault).toList();
    }

    private Fault fault(Section entry) {
        if (!entry.has(FAULT_TYPE)) {
            // Report a misspelt "type" as an unknown key, not as a missing one.
            entry.allowDeclared();
        }
        FaultType type = entry.get(FAULT_TYPE);
        entry.allow(Stream.concat(Stream.of(FAULT_TYPE), type.keys().stream())
                .map(ScenarioKey::name)
                .toList());
        long at = entry.timeInRun(FAULT_AT.name(), world);
        int node = entry.require(FAULT_NODE.name(), source::node);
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
            case FORGE -> new Fault.Corruption(at, node, forgery(entry, other));
            case RESTART -> new Fault.Restart(at, node);
            case REMOVE -> {
                long until = entry.find(FAULT_FOR).map(length -> at + length).orElse(Times.NEVER);
                yield new Fault.Outage(at, node, optional(entry.find(FAULT_PEER.name(), other)), until);
            }
        };
    }

    private Damage forgery(Section entry, Function<String, Integer> peer) {
        return new Damage.Forgery(
                destination(entry),
                entry.require(FAULT_PEER.name(), peer),
                entry.require(FAULT_HOPS.name(), text -> hops(text, 1)),
                optional(entry.find(FAULT_SLOT.name(), this::slot)),
                entry.require(FAULT_DELAY.name(), text -> (int) Numbers.parseWhole(text, 0, MAX_DELAY)));
    }

    private Damage edit(Section entry) {
        Optional<Integer> delay =
                entry.find(FAULT_DELAY.name(), text -> (int) Numbers.parseWhole(text, -MAX_DELAY, MAX_DELAY));
        Optional<Integer> nextHop = entry.find(FAULT_NEXT_HOP.name(), source::node);
        if (delay.isPresent() != nextHop.isPresent()) {
            throw entry.error(
                    delay.isPresent() ? FAULT_NEXT_HOP : FAULT_DELAY,
                    "give both a delay and a next hop, or neither to empty the cell");
        }
        return new Damage.Edit(
                destination(entry),
                entry.require(FAULT_HOPS.name(), text -> hops(text, 0)),
                entry.require(FAULT_SLOT.name(), this::slot),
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
        String name = entry.find(FAULT_DESTINATION).orElse(names.size() == 1 ? names.get(0) : "");
        if (!names.contains(name)) {
            throw entry.error(
                    FAULT_DESTINATION,
                    "must name the destination whose t-frame is meant; " + Keywords.suggestion(name, names));
        }
        return names.indexOf(name);
    }

    private static OptionalInt optional(Optional<Integer> value) {
        return value.map(OptionalInt::of).orElse(OptionalInt.empty());
    }
}
