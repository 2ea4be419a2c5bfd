package org.dtnexplorer.mobility;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.dtnexplorer.task.Cancellation;

/**
 * The time-variant community model of Hsu, Spyropoulos, Psounis and Helmy. Time is a repeating sequence of periods. In
 * each epoch a node picks one of its communities by the present period's probabilities, moves in it, and pauses.
 *
 * @param periods one cycle, in order and without gaps
 */
public record Tvcm(
        Area field,
        List<Place> communities,
        List<Period> periods,
        List<Group> groups,
        List<MobileNode> fixed,
        long duration) {

    /** A part of the cycle that lasts until {@code end}. */
    public record Period(String name, long end) {}

    /** How nodes move within an epoch. Speeds are in metres per second. */
    public record Motion(
            double minSpeed, double maxSpeed, long meanEpoch, long minPause, long maxPause, boolean jumps) {}

    /**
     * The probability of spending an epoch of a period in a place (a community's name or kind). With the remaining
     * probability, the node moves in the whole field.
     */
    public record Preference(String period, String place, double probability) {}

    /** Nodes with the same mobility parameters. */
    public record Group(List<String> nodes, double range, Motion motion, List<Preference> preferences) {}

    /** The communities that a place stands for: the one of that name, or else all of that kind. */
    public static List<Place> resolvePlace(String place, List<Place> communities) {
        List<Place> named =
                communities.stream().filter(one -> one.name().equals(place)).toList();
        return named.isEmpty()
                ? communities.stream()
                        .filter(one -> one.kinds().contains(place))
                        .toList()
                : named;
    }

    String periodAt(long time) {
        long inCycle = time % periods.get(periods.size() - 1).end();
        int period = 0;
        while (periods.get(period).end() <= inCycle) {
            period++;
        }
        return periods.get(period).name();
    }

    /** Every node's movement. The same seed gives the same tracks. */
    public List<MobileNode> generate(long seed) {
        Random random = new Random(HashCommon.murmurHash3(seed));
        List<MobileNode> movers = new ArrayList<>();
        for (Group group : groups) {
            Map<String, List<Area>> assigned = new HashMap<>();
            for (Preference preference : group.preferences()) {
                assigned.computeIfAbsent(
                        preference.place(),
                        place -> assignAreas(place, group.nodes().size(), random));
            }
            for (int member = 0; member < group.nodes().size(); member++) {
                Cancellation.check();
                int own = member;
                TrackGenerator generator = new TrackGenerator(
                        this,
                        group,
                        place -> Objects.requireNonNull(assigned.get(place)).get(own),
                        random.nextLong());
                movers.add(new MobileNode(group.nodes().get(member), generator.generate(), group.range()));
            }
        }
        movers.addAll(fixed);
        return movers;
    }

    /** Assigns a place's communities to the nodes, evenly and at random. */
    private List<Area> assignAreas(String place, int nodes, Random random) {
        List<Place> choices = new ArrayList<>(resolvePlace(place, communities));
        Collections.shuffle(choices, random);
        List<Area> areas = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            areas.add(choices.get(node % choices.size()).area());
        }
        Collections.shuffle(areas, random);
        return areas;
    }
}
