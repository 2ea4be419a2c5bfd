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
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.SerializationUtils;
import org.jspecify.annotations.Nullable;

/** Copies of the JDK's own classes, whose fields are closed to reflection. */
final class JdkCopies {
    private static final Set<Class<?>> IMMUTABLE = Set.of(
            String.class, BigDecimal.class, BigInteger.class, OptionalInt.class, OptionalLong.class, Class.class);
    private static final Pattern UNMODIFIABLE =
            Pattern.compile("java\\.util\\.(Immutable|Collections\\$(Unmod|Empty|Single))");
    private static final int WORDS_PER_ENTRY = 7;

    private final DeepCopy copier;

    /** Hashing or ordering a key needs its fields, so such insertions wait until all objects are filled. */
    private final Deque<Runnable> insertions = new ArrayDeque<>();

    JdkCopies(DeepCopy copier) {
        this.copier = copier;
    }

    static boolean isImmutable(Class<?> type) {
        return IMMUTABLE.contains(type) || ClassUtils.isPrimitiveWrapper(type);
    }

    void finish() {
        insertions.forEach(Runnable::run);
    }

    Object copy(Object original) {
        if (original instanceof BitSet bits) {
            return copier.register(original, bits.clone(), bits.length() / 48);
        } else if (original instanceof Random random) {
            return copier.register(original, SerializationUtils.clone(random), 4);
        } else if (original instanceof Optional<?> optional) {
            return optional.map(copier::copy);
        } else if (original instanceof Map<?, ?> map) {
            return copyMap(map);
        } else if (original instanceof Collection<?> collection) {
            return copyCollection(collection);
        }
        throw unsupported(original);
    }

    private Object copyCollection(Collection<?> original) {
        boolean hashes = original instanceof Set<?> || original instanceof PriorityQueue<?>;
        Collection<@Nullable Object> copy;
        Object result;
        if (isUnmodifiable(original) && original instanceof List<?>) {
            List<@Nullable Object> list = new ArrayList<>();
            copy = list;
            result = Collections.unmodifiableList(list);
        } else if (isUnmodifiable(original) && original instanceof Set<?>) {
            Set<@Nullable Object> set = new LinkedHashSet<>();
            copy = set;
            result = Collections.unmodifiableSet(set);
        } else {
            copy = uncheckedCast(emptyLike(original));
            result = copy;
        }
        copier.register(original, result, (long) original.size() * (hashes ? WORDS_PER_ENTRY : 1));
        if (hashes) {
            List<@Nullable Object> elements = new ArrayList<>(original.size());
            original.forEach(element -> elements.add(copier.copy(element)));
            insertions.push(() -> copy.addAll(elements));
        } else {
            original.forEach(element -> copy.add(copier.copy(element)));
        }
        return result;
    }

    private Object copyMap(Map<?, ?> original) {
        Map<@Nullable Object, @Nullable Object> copy =
                isUnmodifiable(original) ? new LinkedHashMap<>() : uncheckedCast(emptyLike(original));
        Object result = isUnmodifiable(original) ? Collections.unmodifiableMap(copy) : copy;
        copier.register(original, result, (long) original.size() * WORDS_PER_ENTRY);
        original.forEach((key, value) -> {
            Object newKey = copier.copy(key);
            Object newValue = copier.copy(value);
            insertions.add(() -> copy.put(newKey, newValue));
        });
        return result;
    }

    /** True for results of {@code List.of} and similar methods, and for this class's copies of them. */
    private static boolean isUnmodifiable(Object collection) {
        return UNMODIFIABLE.matcher(collection.getClass().getName()).lookingAt();
    }

    @SuppressWarnings("unchecked") // It gets only copies of its original's elements.
    private static Collection<@Nullable Object> uncheckedCast(Collection<?> empty) {
        return (Collection<@Nullable Object>) empty;
    }

    @SuppressWarnings("unchecked") // Likewise.
    private static Map<@Nullable Object, @Nullable Object> uncheckedCast(Map<?, ?> empty) {
        return (Map<@Nullable Object, @Nullable Object>) empty;
    }

    @SuppressWarnings("unchecked") // Each branch gives the original's own kind.
    private <C> C emptyLike(C original) {
        Object empty;
        if (original.getClass() == ArrayList.class) {
            empty = new ArrayList<>();
        } else if (original instanceof PriorityQueue<?> queue) {
            empty = new PriorityQueue<>((Comparator<Object>) copier.copy(queue.comparator()));
        } else if (original instanceof SortedSet<?> set) {
            empty = new TreeSet<>((Comparator<Object>) copier.copy(set.comparator()));
        } else if (original instanceof SortedMap<?, ?> map) {
            empty = new TreeMap<>((Comparator<Object>) copier.copy(map.comparator()));
        } else if (original instanceof ArrayDeque<?>) {
            empty = new ArrayDeque<>(1);
        } else if (original instanceof Cloneable) {
            empty = ObjectUtils.clone(original);
            if (empty instanceof Map<?, ?> map) {
                map.clear();
            } else {
                ((Collection<?>) empty).clear();
            }
        } else {
            throw unsupported(original);
        }
        return (C) empty;
    }

    private static IllegalStateException unsupported(Object original) {
        return new IllegalStateException(
                "a router holds a " + original.getClass().getName()
                        + ", which cannot be copied for rewinding; use the usual collections, or mark its owner @Shared");
    }
}
