package org.dtnexplorer.sim;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.SerializationUtils;
import org.jspecify.annotations.Nullable;

/** Copies of the JDK's own classes, whose fields are closed to reflection. A copy is exact, or it is refused. */
final class JdkCopies {
    private static final Set<Class<?>> IMMUTABLE = Set.of(
            String.class,
            BigDecimal.class,
            BigInteger.class,
            OptionalInt.class,
            OptionalLong.class,
            OptionalDouble.class,
            Class.class);
    private static final int WORDS_PER_ENTRY = 7;

    private final DeepCopy copier;

    /**
     * Hashing or ordering a key needs its fields, so such insertions wait until all objects are filled. The last found
     * goes first, since it may be a part of an earlier one's key.
     */
    private final Deque<Runnable> insertions = new ArrayDeque<>();

    private final List<Runnable> checks = new ArrayList<>();

    JdkCopies(DeepCopy copier) {
        this.copier = copier;
    }

    static boolean isImmutable(Class<?> type) {
        return IMMUTABLE.contains(type)
                || ClassUtils.isPrimitiveWrapper(type)
                || type.getName().startsWith("java.util.Collections$Empty");
    }

    void finish() {
        insertions.forEach(Runnable::run);
        checks.forEach(Runnable::run);
    }

    Object copy(Object original) {
        if (original instanceof BitSet bits) {
            return copier.register(original, bits.clone(), bits.length() / 48);
        } else if (original instanceof Random random) {
            return copier.register(original, SerializationUtils.clone(random), 4);
        } else if (original instanceof Optional<?> optional) {
            return optional.map(copier::copy);
        } else if (original instanceof List<?> list && isFixed(list)) {
            List<@Nullable Object> elements = copyAll(list);
            Object copy = areSame(elements, list) ? list : elements.stream().toList();
            return copier.registerIfAbsent(original, copy, list.size());
        } else if (JdkWrappers.isWrapper(original)) {
            return copier.registerIfAbsent(original, JdkWrappers.copy(original, copier), 2);
        } else if (original instanceof Map<?, ?> map) {
            return copyMap(map);
        } else if (original instanceof Set<?> || original instanceof PriorityQueue<?>) {
            return copyKeyed((Collection<?>) original);
        } else if (original instanceof Collection<?> sequence) {
            Collection<@Nullable Object> copy = copier.register(original, emptyLike(original), sequence.size());
            sequence.forEach(element -> copy.add(copier.copy(element)));
            return copy;
        }
        throw new NoExactCopy(original.getClass());
    }

    private Object copyKeyed(Collection<?> original) {
        HashTableShape shape = original.getClass() == HashSet.class ? HashTableShape.of(original) : null;
        Collection<@Nullable Object> copy = shape != null ? shape.emptySet() : emptyLike(original);
        Object result = isFixed(original) ? Collections.unmodifiableSet((Set<?>) copy) : copy;
        copier.register(original, result, (long) original.size() * WORDS_PER_ENTRY);
        List<@Nullable Object> keys = new ArrayList<>(original.size());
        insertions.push(() -> copy.addAll(keys));
        keys.addAll(copyAll(original));
        checks.add(() -> requireExact(original.getClass(), original, keys, copy, shape));
        return result;
    }

    private Object copyMap(Map<?, ?> original) {
        HashTableShape shape = original.getClass() == HashMap.class ? HashTableShape.of(original) : null;
        Map<@Nullable Object, @Nullable Object> copy = shape != null ? shape.emptyMap() : emptyLike(original);
        Object result = isFixed(original) ? Collections.unmodifiableMap(copy) : copy;
        copier.register(original, result, (long) original.size() * WORDS_PER_ENTRY);
        List<@Nullable Object> keys = copyAll(original.keySet());
        List<@Nullable Object> values = copyAll(original.values());
        Runnable insertion = () -> {
            int first = shape == null || keys.isEmpty() ? 0 : 1;
            for (int at = first; at < keys.size(); at++) {
                copy.put(keys.get(at), values.get(at));
            }
            if (first == 1) {
                // A HashMap may be one entry too full. Only this way adds such an entry, at the front of its bucket.
                copy.computeIfAbsent(keys.get(0), key -> this);
                copy.replace(keys.get(0), values.get(0));
            }
        };
        // A comparator may look things up in a map, so one that need not wait is filled at once.
        if (!(original instanceof SortedMap<?, ?>) && areSame(keys, original.keySet())) {
            insertion.run();
        } else {
            insertions.push(insertion);
        }
        checks.add(() -> requireExact(original.getClass(), original.keySet(), keys, copy.keySet(), shape));
        return result;
    }

    /** Keys with identity hashes have another order in every run, so no order is kept for them. */
    private static void requireExact(
            Class<?> type,
            Collection<?> original,
            List<@Nullable Object> keys,
            Collection<?> copy,
            @Nullable HashTableShape shape) {
        boolean hasOrder = shape == null || hashOf(keys) == hashOf(original);
        if (shape != null && hasOrder) {
            shape.requireNoTrees(original, type);
        }
        if ((hasOrder && !areSame(keys, copy)) || (copy instanceof Set<?> && !copy.containsAll(keys))) {
            throw new NoExactCopy(type, "whose keys changed while they were in it; remove a key before it changes");
        }
    }

    private static int hashOf(Collection<?> keys) {
        return keys.stream().mapToInt(Objects::hashCode).sum();
    }

    private List<@Nullable Object> copyAll(Collection<?> originals) {
        List<@Nullable Object> copies = new ArrayList<>(originals.size());
        originals.forEach(each -> copies.add(copier.copy(each)));
        return copies;
    }

    /** Whether both have the very same objects in the same order. */
    private static boolean areSame(List<@Nullable Object> one, Collection<?> other) {
        int at = 0;
        for (Object each : other) {
            if (at == one.size() || DeepCopy.isCopy(one.get(at++), each)) {
                return false;
            }
        }
        return at == one.size();
    }

    /** True for results of {@code List.of} and similar methods. */
    private static boolean isFixed(Object collection) {
        return collection.getClass().getName().startsWith("java.util.Immutable");
    }

    /** Only for classes whose order follows from their contents and the order in which they are added. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Each branch gives the original's own kind.
    private <C> C emptyLike(Object original) {
        Class<?> type = original.getClass();
        Object empty;
        if (type == ArrayList.class) {
            empty = new ArrayList<>();
        } else if (type == ArrayDeque.class) {
            empty = new ArrayDeque<>(1);
        } else if (isFixed(original)) {
            empty = original instanceof Map<?, ?> ? new LinkedHashMap<>() : new LinkedHashSet<>();
        } else if (original instanceof PriorityQueue<?> queue) {
            empty = new PriorityQueue<>((Comparator<Object>) copier.copy(queue.comparator()));
        } else if (original instanceof TreeSet<?> set) {
            empty = new TreeSet<>((Comparator<Object>) copier.copy(set.comparator()));
        } else if (original instanceof TreeMap<?, ?> map) {
            empty = new TreeMap<>((Comparator<Object>) copier.copy(map.comparator()));
        } else if (type == LinkedHashMap.class || type == EnumMap.class) {
            empty = ObjectUtils.clone(original);
            ((Map<?, ?>) empty).clear();
        } else if (type == LinkedHashSet.class
                || original instanceof EnumSet<?>
                || (original instanceof List<?> && original instanceof Cloneable)) {
            empty = ObjectUtils.clone(original);
            ((Collection<?>) empty).clear();
        } else if (original instanceof Map<?, ?>) {
            throw new NoExactCopy(type, "whose order cannot be copied; " + NoExactCopy.USE_LINKED);
        } else {
            throw new NoExactCopy(type);
        }
        return (C) empty;
    }
}
