package org.dtnexplorer.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.commons.io.output.ProxyOutputStream;
import org.dtnexplorer.io.Failures;

/** Remembers a failure to write, which a {@code PrintWriter} would hide. */
final class StandardOutput extends ProxyOutputStream {
    private volatile Optional<IOException> failure = Optional.empty();

    StandardOutput(OutputStream target) {
        super(target);
    }

    @Override
    protected void handleIOException(IOException e) {
        failure = Optional.of(e);
    }

    /** Empty if all was written, or if the reader wanted no more, as {@code head} does. */
    Optional<String> problem() {
        return failure.filter(e -> !Failures.isClosedPipe(e))
                .map(e -> "standard output: cannot be written (" + e.getMessage() + "); send it to another place");
    }
}
