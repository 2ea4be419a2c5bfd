package org.dtnexplorer.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A copy must behave as its original does from then on, or be refused. */
class ExactCopyTest {
    private static <T> T copyOf(T original) {
        return new DeepCopy().copyGraph(new DeepCopy().copyGraph(original));
    }

    static Stream<Supplier<Collection<Integer>>> collections() {
        return Stream.of(
                HashSet::new,
                () -> new HashSet<>(256),
                () -> new HashSet<>(1),
                () -> new HashSet<>(4, 0.5f),
                () -> Collections.newSetFromMap(new HashMap<>(256)),
                LinkedHashSet::new,
                TreeSet::new,
                ArrayDeque::new,
                IntOpenHashSet::new,
                ObjectOpenHashSet::new,
                () -> new PriorityQueue<>(Comparator.comparingInt(value -> value % 3)));
    }

    @ParameterizedTest
    @MethodSource("collections")
    void aCollectionKeepsItsOrderThroughLaterChanges(Supplier<Collection<Integer>> empty) {
        Random random = new Random(1);
        Collection<Integer> straight = empty.get();
        Collection<Integer> rewound = empty.get();
        for (int step = 0; step < 200; step++) {
            rewound = copyOf(rewound);
            int value = random.nextInt(1000);
            for (Collection<Integer> each : List.of(straight, rewound)) {
                each.add(value);
                if (step % 70 == 69) {
                    each.removeIf(old -> old % 8 != 0);
                }
            }
            assertThat(List.copyOf(rewound)).isEqualTo(List.copyOf(straight));
        }
    }

    static Stream<Supplier<Map<Integer, Integer>>> maps() {
        return Stream.of(
                HashMap::new,
                () -> new HashMap<>(256),
                () -> new HashMap<>(2, 1),
                () -> new LinkedHashMap<>(16, 0.75f, true));
    }

    /** These ways to add an entry each grow the table at another moment. */
    @ParameterizedTest
    @MethodSource("maps")
    void aMapKeepsItsOrderThroughLaterChanges(Supplier<Map<Integer, Integer>> empty) {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            Map<Integer, Integer> straight = empty.get();
            Map<Integer, Integer> rewound = empty.get();
            for (int step = 0; step < 30; step++) {
                rewound = copyOf(rewound);
                int key = random.nextInt(1000);
                int way = random.nextInt(40);
                for (Map<Integer, Integer> each : List.of(straight, rewound)) {
                    switch (way == 0 ? 3 : way % 3) {
                        case 0 -> each.put(key, key);
                        case 1 -> each.merge(key, 1, Integer::sum);
                        case 2 -> each.putAll(new HashMap<>(Map.of(key, 1, key + 7, 2)));
                        default -> each.clear();
                    }
                }
                assertThat(List.copyOf(rewound.entrySet())).isEqualTo(List.copyOf(straight.entrySet()));
            }
        }
    }

    private static final class State {
        final int[] cost = {1, 2};
        final Comparator<Integer> byCost =
                Comparator.<Integer>comparingInt(node -> cost[node]).reversed();
        final Set<Integer> met = new HashSet<>();
        final Set<Integer> view = Collections.unmodifiableSet(met);
        final Set<Set<Integer>> groups = new HashSet<>(Set.of(new HashSet<>(Set.of(1, 2))));
        final Map<String, int[]> fixed = Map.of("cost", cost);
        final Random random = new Random(1);
    }

    @Test
    void comparatorsAndViewsFollowTheCopy() {
        State original = new State();
        original.random.nextGaussian();
        State copy = copyOf(original);
        copy.cost[0] = 3;
        copy.met.add(5);
        assertThat(copy.byCost.compare(0, 1)).isNegative();
        assertThat(copy.view).containsExactly(5);
        assertThat(copy.groups.contains(Set.of(1, 2))).isTrue();
        assertThat(copy.fixed.get("cost")).isSameAs(copy.cost);
        assertThat(copy.random.nextGaussian()).isEqualTo(original.random.nextGaussian());
    }

    @SuppressWarnings({"JdkObsolete", "IdentityHashMapUsage"}) // A plugin may use any class.
    static Stream<Object> inexact() {
        PriorityQueue<int[]> changedInPlace = new PriorityQueue<>(Arrays::compare);
        changedInPlace.addAll(List.of(new int[] {1}, new int[] {2}));
        changedInPlace.element()[0] = 3;
        return Stream.of(
                new IdentityHashMap<>(Map.of("a", 1)),
                new Hashtable<>(Map.of("a", 1)),
                new ObjectOpenHashSet<>(List.of(new State())),
                new HashSet<>(16, 0.6f),
                LongStream.range(0, 40).mapToObj(at -> at << 32 | at).collect(Collectors.toSet()),
                changedInPlace);
    }

    @ParameterizedTest
    @MethodSource("inexact")
    void whatHasNoExactCopyIsRefusedByName(Object collection) {
        assertThatThrownBy(() -> new DeepCopy().copyGraph(collection))
                .hasMessageContaining(collection.getClass().getSimpleName());
    }
}
