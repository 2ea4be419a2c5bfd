package org.dtnexplorer.routing;

import java.util.List;

/** An entry for the run's log, which is put into words only if someone reads it. It must not change. */
@Shared
public interface Note {
    String text(List<String> names);
}
