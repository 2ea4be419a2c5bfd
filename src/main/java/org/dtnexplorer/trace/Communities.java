package org.dtnexplorer.trace;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Communities given as input, such as school classes. A node belongs to at most one. */
public record Communities(List<String> names, List<IntList> members) {
    public static final Communities NONE = new Communities(List.of(), List.of());

    /** Groups the nodes by a map from node name to class. Names that are not in the trace are ignored. */
    public static Communities of(Trace trace, Map<String, String> classes) {
        Map<String, IntList> groups = new TreeMap<>(NaturalOrder::compare);
        for (int node = 0; node < trace.nodeCount(); node++) {
            String name = classes.get(trace.names().get(node));
            if (name != null) {
                groups.computeIfAbsent(name, first -> new IntArrayList()).add(node);
            }
        }
        return new Communities(
                List.copyOf(groups.keySet()),
                groups.values().stream().<IntList>map(IntImmutableList::new).toList());
    }

    /** The same communities in a trace that numbers the nodes differently. */
    public Communities renumbered(Trace old, Trace now) {
        return new Communities(
                names,
                members.stream()
                        .<IntList>map(group -> IntImmutableList.toList(group.intStream()
                                .map(node -> now.requireNode(old.names().get(node)))))
                        .toList());
    }
}
