package org.dtnexplorer.scenario;

import java.util.List;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.routing.bubble.Bubble;
import org.dtnexplorer.routing.direct.Direct;
import org.dtnexplorer.routing.epidemic.Epidemic;
import org.dtnexplorer.routing.reaper.Reaper;
import org.dtnexplorer.units.Words;

/** The protocols that a scenario can name. */
public final class Protocols {
    public static final List<Protocol> ALL = List.of(new Reaper(), new Bubble(), new Direct(), new Epidemic());

    /** What is compared when a scenario names none. */
    static final List<Protocol> DEFAULT = ALL.subList(0, 2);

    private Protocols() {}

    public static Protocol ofType(String type) {
        return ALL.get(Words.indexIn(ALL.stream().map(Protocol::type).toList(), type));
    }
}
