package org.dtnexplorer.io;

import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.dtnexplorer.units.Sizes;

/** Turns exceptions into error messages, for both the command line and the window. */
public final class Failures {
    private Failures() {}

    /** The message for a failure that the user can fix; empty for a bug in the program. */
    public static Optional<String> userMessage(Throwable failure) {
        for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
            if (cause instanceof InputException) {
                return Optional.ofNullable(cause.getMessage());
            }
            if (cause instanceof OutOfMemoryError) {
                String size = Sizes.formatRounded(Runtime.getRuntime().maxMemory());
                return Optional.of(
                        "This needs more than the " + size
                                + " of memory that Java was given. Start it with more, as in: java -Xmx8g -jar dtn-explorer.jar");
            }
        }
        return Optional.empty();
    }
}
