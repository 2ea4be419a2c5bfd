package org.dtnexplorer.trace;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Groups that are known from outside the contacts, such as school classes. A node is in one at most. */
public record Communities(List<String> names, List<IntList> members) {
    public static final Communities NONE = new Communities(List.of(), List.of());

    /** From each node's class, by name. Names that the trace lacks are passed over. */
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
}
