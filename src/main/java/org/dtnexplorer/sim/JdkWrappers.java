package org.dtnexplorer.sim;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies the JDK's objects that only wrap others: {@code Comparator.comparing(…)}, {@code Collections.unmodifiableSet(…)}
 * and the like. Serialization shows what they wrap, and makes new ones around the copies of that.
 */
final class JdkWrappers {
    private final DeepCopy copier;
    private final List<@Nullable Object> parts = new ArrayList<>();
    private boolean differs;

    private record Part(int index) implements Serializable {}

    private JdkWrappers(DeepCopy copier) {
        this.copier = copier;
    }

    static boolean isWrapper(Object object) {
        String name = object.getClass().getName();
        return name.startsWith("java.util.Collections$") || (name.startsWith("java.") && object instanceof Comparator);
    }

    /** The wrapper itself, if nothing in it can change. */
    static Object copy(Object wrapper, DeepCopy copier) {
        try {
            JdkWrappers copy = new JdkWrappers(copier);
            byte[] bytes = copy.write(wrapper);
            return copy.differs ? copy.read(bytes) : wrapper;
        } catch (IOException | ClassNotFoundException e) {
            throw new NoExactCopy(wrapper.getClass());
        }
    }

    private byte[] write(Object wrapper) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
            /** The first array after a lambda is the list of what it captured. */
            private boolean inLambda;

            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object object) {
                boolean captured = inLambda && object instanceof Object[];
                inLambda = object instanceof SerializedLambda || (inLambda && !captured);
                if (inLambda || captured || isWrapper(object)) {
                    return object;
                }
                Object copy = copier.copy(object);
                differs |= DeepCopy.isCopy(copy, object);
                parts.add(copy);
                return object instanceof String ? object : new Part(parts.size() - 1);
            }
        }) {
            out.writeObject(wrapper);
        }
        return bytes.toByteArray();
    }

    private Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes)) {
            {
                enableResolveObject(true);
            }

            @Override
            protected @Nullable Object resolveObject(Object object) {
                return object instanceof Part part ? parts.get(part.index()) : object;
            }
        }) {
            return in.readObject();
        }
    }
}
