package org.dtnexplorer.routing;

import java.util.List;

/** An immutable entry for the run's log. Its text is built only on demand. */
@Shared
public interface Note {
    String text(List<String> names);
}
