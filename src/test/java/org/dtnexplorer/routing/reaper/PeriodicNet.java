package org.dtnexplorer.routing.reaper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.Trial;

/** A network whose pairs meet in the same slots of every frame. A slot is 100 s. */
record PeriodicNet(int slots, int maxHops, Map<String, List<Integer>> meetings, long seed) {
    static final int SLOT = 100;

    /** Hops, and slots from the present one to arrival. */
    record Best(int hops, int arrival) {}

    static PeriodicNet random(long seed) {
        Random random = new Random(seed);
        int slots = 3 + random.nextInt(10);
        int relays = 3 + random.nextInt(6);
        Map<String, List<Integer>> meetings = new LinkedHashMap<>();
        for (int a = 0; a < relays; a++) {
            for (int b = -1; b < a; b++) {
                if (a == 0 || random.nextInt(3) == 0) {
                    meetings.put(
                            (b < 0 ? "D" : "R" + b) + "-R" + a,
                            random.ints(1 + random.nextInt(3), 1, slots + 1)
                                    .distinct()
                                    .boxed()
                                    .toList());
                }
            }
        }
        return new PeriodicNet(slots, 2 + random.nextInt(4), meetings, seed);
    }

    /** Makes one of the relays a base station of the same class. */
    PeriodicNet withSecondStation() {
        Map<String, List<Integer>> renamed = new LinkedHashMap<>();
        meetings.forEach((pair, inSlots) -> renamed.put(pair.replace("R2", "D2"), inSlots));
        renamed.put("D2-R1", List.of(slots));
        renamed.remove("R1-D2");
        return new PeriodicNet(slots, maxHops, renamed, seed);
    }

    List<String> relays() {
        return meetings.keySet().stream()
                .flatMap(pair -> Stream.of(pair.split("-", -1)))
                .distinct()
                .filter(node -> !node.startsWith("D"))
                .toList();
    }

    /** One frame to learn beta-frames, and then one for each row to settle in. */
    int settled() {
        return (maxHops + 2) * slots * SLOT;
    }

    /** Each meeting has its own place within the slot, and may overlap others or last to the slot's very end. */
    Net net(int frames) {
        Random random = new Random(seed);
        Net net = new Net().rate(8e6).seed(seed);
        net.station(meetings.containsKey("D2-R1") ? new String[] {"D", "D2"} : new String[] {"D"});
        meetings.forEach((pair, inSlots) -> inSlots.forEach(slot -> {
            int start = 10 * random.nextInt(9);
            int end = Math.min(SLOT, start + 10 + 10 * random.nextInt(5));
            String[] nodes = pair.split("-", -1);
            for (int frame = 0; frame < frames; frame++) {
                int from = (frame * slots + slot - 1) * SLOT;
                net.contact(nodes[0], nodes[1], from + start, from + end);
            }
        }));
        return net;
    }

    Trial start(Net net, String... more) {
        return net.start(
                "reaper",
                ArrayUtils.addAll(more, "frame", String.valueOf(slots * SLOT), "slot", "100", "maxHops", "" + maxHops));
    }

    void assertRoutesOfTheSearch(Trial trial) {
        boolean earliest = ((ReaperRouter) trial.router("D")).settings().objective() == Objective.DELAY;
        for (String node : relays()) {
            for (int present = 1; present <= slots; present++) {
                for (int budget : new int[] {1, 2, 3, 5, 8, 13, 60}) {
                    List<Best> found = searchAll(node, present, budget);
                    assertThat(lookUp(trial, node, present, budget))
                            .as("%s in slot %d with %d slots", node, present, budget)
                            .isEqualTo(
                                    earliest
                                            ? found.stream().min(Comparator.comparingInt(Best::arrival))
                                            : found.stream().findFirst());
                }
            }
        }
    }

    /** What a node's t-frame answers once the present slot's meetings are over. */
    Optional<Best> lookUp(Trial trial, String node, int present, int budget) {
        ReaperRouter router = (ReaperRouter) trial.router(node);
        TFrame table = router.tFrame(trial.world().traffic().destinations().get(0));
        RouteLookup lookup = new RouteLookup(table, Net.seconds((present - 1) * SLOT), peer -> true, router.settings());
        return Optional.ofNullable(lookup.choose(Net.seconds((present + budget) * SLOT)))
                .map(choice -> new Best(
                        choice.route().hops(),
                        choice.slotsToWait() + choice.route().delay()));
    }

    /** The fewest hops, and then the earliest arrival. */
    Optional<Best> search(String node, int present, int budget) {
        return searchAll(node, present, budget).stream().findFirst();
    }

    /** Tries every sequence of meetings in ever later slots: the earliest arrival for each number of hops. */
    private List<Best> searchAll(String node, int present, int budget) {
        List<Best> found = new ArrayList<>();
        Map<String, Set<Integer>> reached = Map.of(node, Set.of(0));
        for (int hops = 1; hops <= maxHops; hops++) {
            Map<String, Set<Integer>> next = new HashMap<>();
            reached.forEach((carrier, times) -> meetings.forEach((pair, inSlots) -> {
                List<String> ends = List.of(pair.split("-", -1));
                for (int later = Collections.min(times) + 1; later <= budget && ends.contains(carrier); later++) {
                    if (inSlots.contains((present + later - 1) % slots + 1)) {
                        next.computeIfAbsent(ends.get(1 - ends.indexOf(carrier)), key -> new HashSet<>())
                                .add(later);
                    }
                }
            }));
            int length = hops;
            Stream.of("D", "D2")
                    .map(next::remove)
                    .filter(Objects::nonNull)
                    .flatMap(Set::stream)
                    .min(Integer::compare)
                    .ifPresent(arrival -> found.add(new Best(length, arrival)));
            reached = next;
        }
        return found;
    }
}
