package org.dtnexplorer.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.dtnexplorer.units.Sizes;

/** Turns exceptions into error messages, for both the command line and the window. */
public final class Failures {
    private Failures() {}

    /** Whether a write failed because the pipe's reader has gone. */
    public static boolean isClosedPipe(IOException failure) {
        String message = String.valueOf(ExceptionUtils.getRootCause(failure).getMessage());
        // The message is in the system's language, so it is compared with that of a pipe closed here.
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException closed) {
            if (message.equals(closed.getMessage())) {
                return true;
            }
        }
        return message.toLowerCase(Locale.ROOT).contains("pipe");
    }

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
