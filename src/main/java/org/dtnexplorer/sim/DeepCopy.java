package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.Hash;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.dtnexplorer.routing.Shared;
import org.jspecify.annotations.Nullable;
import org.objenesis.ObjenesisStd;

/**
 * Copies a graph of objects by reflection, so that no router has to say how it is saved. What cannot change is shared:
 * strings, numbers, enums, {@link Shared} classes, and records and lambdas that hold nothing else.
 */
final class DeepCopy {
    private static final int HEADER_BYTES = 16;
    private static final int FIELD_BYTES = 6;

    private static final ClassValue<ClassCopier> COPIERS = new ClassValue<>() {
        @Override
        protected ClassCopier computeValue(Class<?> type) {
            return ClassCopier.of(type);
        }
    };

    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>(1 << 12);

    /** Objects whose fields are still to be copied. A work list, since a linked structure may be deeper than a stack. */
    private final Deque<Object> unfilled = new ArrayDeque<>();

    private final List<Object> objectTables = new ArrayList<>();
    private final JdkCopies jdk = new JdkCopies(this);
    private long bytes;

    private enum Strategy {
        SHARED,
        ARRAY,
        /** Records and lambdas, whose fields can be set only by their constructor. */
        CONSTRUCTED,
        JDK,
        /** A fastutil hash table whose keys are objects. */
        OBJECT_TABLE,
        FIELDS
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    private record ClassCopier(Strategy strategy, Field[] fields, Function<@Nullable Object[], Object> factory) {
        static ClassCopier of(Class<?> type) {
            boolean ofJdk = type.getName().startsWith("java.");
            if (type.isAnnotationPresent(Shared.class)
                    || Enum.class.isAssignableFrom(type)
                    || JdkCopies.isImmutable(type)
                    || (ofJdk && type.isHidden() && type.getDeclaredFields().length == 0)) {
                return simple(Strategy.SHARED);
            }
            if (type.isArray() || ofJdk) {
                return simple(type.isArray() ? Strategy.ARRAY : Strategy.JDK);
            }
            Field[] fields = FieldUtils.getAllFieldsList(type).stream()
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .toArray(Field[]::new);
            if (!Stream.of(fields).allMatch(Field::trySetAccessible)) {
                throw new NoExactCopy(
                        type, "that has fields of the JDK; hold a JDK class in a field, and do not extend it");
            }
            if (type.isRecord() || type.isHidden()) {
                return new ClassCopier(
                        Strategy.CONSTRUCTED, fields, Failable.asFunction(constructorOf(type, fields)::newInstance));
            }
            var instantiator = new ObjenesisStd(false).getInstantiatorOf(type);
            boolean hashesObjects = Hash.class.isAssignableFrom(type)
                    && Stream.of(fields)
                            .anyMatch(field -> field.getName().equals("key") && field.getType() == Object[].class);
            return new ClassCopier(
                    hashesObjects ? Strategy.OBJECT_TABLE : Strategy.FIELDS,
                    fields,
                    none -> instantiator.newInstance());
        }

        private static ClassCopier simple(Strategy strategy) {
            return new ClassCopier(strategy, new Field[0], none -> strategy);
        }

        private static Constructor<?> constructorOf(Class<?> type, Field[] fields) {
            try {
                Constructor<?> constructor = type.getDeclaredConstructor(
                        Stream.of(fields).map(Field::getType).toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                return constructor;
            } catch (NoSuchMethodException e) {
                throw new NoExactCopy(type);
            }
        }
    }

    @SuppressWarnings("unchecked") // A copy has the class of its original.
    <T> T copyGraph(T root) {
        Object copy = Objects.requireNonNull(copy(root));
        try {
            while (!unfilled.isEmpty()) {
                fill(unfilled.pop());
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        jdk.finish();
        objectTables.forEach(this::requireSameHashes);
        return (T) copy;
    }

    /** The copy has each key where the original has it, so a key with another hash code would not be found. */
    private void requireSameHashes(Object table) {
        boolean usesHashCode = !table.getClass().getSimpleName().matches("Reference.*|.*Custom.*");
        for (Object key : table instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) table) {
            Object copy = copy(key);
            if (isCopy(copy, key) && !(usesHashCode && Objects.hashCode(copy) == Objects.hashCode(key))) {
                throw new NoExactCopy(table.getClass(), "whose keys are hashed by identity; " + NoExactCopy.USE_LINKED);
            }
        }
    }

    /** An estimate of the memory that the copies use. */
    long bytes() {
        return bytes;
    }

    /** The copy, whose fields may not be filled in until {@link #copyGraph} returns. */
    @Nullable
    Object copy(@Nullable Object original) {
        if (original == null) {
            return null;
        }
        ClassCopier copier = COPIERS.get(original.getClass());
        Object known = copier.strategy() == Strategy.SHARED ? original : copies.get(original);
        if (known != null) {
            return known;
        }
        return switch (copier.strategy()) {
            case SHARED -> original;
            case ARRAY -> copyArray(original);
            case CONSTRUCTED -> construct(original, copier);
            case JDK -> jdk.copy(original);
            case FIELDS, OBJECT_TABLE -> {
                if (copier.strategy() == Strategy.OBJECT_TABLE) {
                    objectTables.add(original);
                }
                unfilled.push(original);
                yield register(original, copier.factory().apply(new Object[0]), copier.fields().length);
            }
        };
    }

    <T> T register(Object original, T copy, long words) {
        copies.put(original, copy);
        bytes += HEADER_BYTES + FIELD_BYTES * words;
        return copy;
    }

    /** For an object that is built from its parts: a cycle through a collection may have copied it meanwhile. */
    Object registerIfAbsent(Object original, Object copy, long words) {
        Object known = copies.get(original);
        return known != null ? known : register(original, copy, words);
    }

    private void fill(Object original) throws IllegalAccessException {
        Object copy = copies.get(original);
        for (Field field : COPIERS.get(original.getClass()).fields()) {
            Object value = field.get(original);
            field.set(copy, field.getType().isPrimitive() ? value : copy(value));
        }
    }

    private Object copyArray(Object original) {
        int length = Array.getLength(original);
        Class<?> element = original.getClass().getComponentType();
        Object copy = register(original, Array.newInstance(element, length), length);
        System.arraycopy(original, 0, copy, 0, length);
        if (copy instanceof Object[] elements && COPIERS.get(element).strategy() != Strategy.SHARED) {
            Arrays.setAll(elements, at -> copy(elements[at]));
        }
        return copy;
    }

    private Object construct(Object original, ClassCopier copier) {
        @Nullable Object[] values = new Object[copier.fields().length];
        boolean differs = false;
        for (int at = 0; at < values.length; at++) {
            Field field = copier.fields()[at];
            Object value = Failable.apply(field::get, original);
            values[at] = copy(value);
            differs |= isCopy(values[at], value);
        }
        // A cycle through a collection may have copied it meanwhile.
        Object known = copies.get(original);
        if (known != null) {
            return known;
        }
        return differs ? register(original, copier.factory().apply(values), values.length) : original;
    }

    @SuppressWarnings("ReferenceEquality") // Identity is the question.
    static boolean isCopy(@Nullable Object result, @Nullable Object original) {
        return result != original;
    }
}
