package org.dtnexplorer.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeepCopyTest {
    private record Pair(String name, List<Integer> values) {}

    private static final class Link {
        Link next;
        int value;
    }

    /** What a student's router might hold. */
    private static final class State {
        final Map<Link, Pair> byLink = new HashMap<>();
        final SortedSet<String> sorted =
                new TreeSet<>(Comparator.<String>naturalOrder().reversed());
        final PriorityQueue<Link> queue = new PriorityQueue<>(Comparator.comparingInt(link -> link.value));
        final Random random = new Random(1);
        final double[][] table = new double[2][2];
        final Link link = new Link();
        final List<Link> frozen = List.of(link);
        final IntSupplier reader = () -> link.value;
    }

    @Test
    void aCopyIsUntouchedByWhatHappensToTheOriginalAndKeepsItsAliases() {
        State original = new State();
        original.link.value = 7;
        original.byLink.put(original.link, new Pair("a", new ArrayList<>(List.of(1))));
        original.sorted.addAll(List.of("a", "b"));
        original.queue.addAll(List.of(original.link, new Link()));
        State copy = new DeepCopy().copyGraph(original);

        original.link.value = 8;
        original.byLink.get(original.link).values().add(2);
        original.sorted.clear();
        original.table[1][1] = 5;
        int draw = original.random.nextInt();

        assertThat(copy.reader.getAsInt()).isEqualTo(7);
        assertThat(copy.byLink.get(copy.link)).isEqualTo(new Pair("a", List.of(1)));
        assertThat(copy.frozen.get(0)).isSameAs(copy.link);
        assertThat(copy.sorted).containsExactly("b", "a");
        assertThat(copy.queue.remove().value).isZero();
        assertThat(copy.table[1][1]).isZero();
        assertThat(copy.random.nextInt()).isEqualTo(draw);
        assertThat(new DeepCopy().copyGraph(copy).frozen).hasSize(1);
    }

    @Test
    void aLongChainDoesNotOverflowTheStack() {
        Link first = new Link();
        Link last = first;
        for (int count = 0; count < 100_000; count++) {
            last.next = new Link();
            last = last.next;
        }
        Link copy = new DeepCopy().copyGraph(first);
        assertThat(Stream.iterate(copy, Objects::nonNull, link -> link.next).count())
                .isEqualTo(100_001);
    }

    @Test
    void whatCannotBeCopiedIsNamed() {
        assertThatThrownBy(() -> new DeepCopy().copyGraph(new Object[] {new Thread()}))
                .hasMessageContaining("java.lang.Thread");
    }
}
