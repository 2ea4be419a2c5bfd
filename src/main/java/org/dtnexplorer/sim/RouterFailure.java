package org.dtnexplorer.sim;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** An exception from the router of {@code node}. The run stops there and keeps its state. */
public record RouterFailure(long time, int node, Throwable cause) {
    /** The error and the line that it came from. */
    public String error() {
        return describe(cause);
    }

    static String describe(Throwable thrown) {
        return ExceptionUtils.getMessage(thrown).replaceFirst(": $", "")
                + Stream.of(thrown.getStackTrace())
                        .filter(frame -> !frame.getClassName().startsWith("java."))
                        .findFirst()
                        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                        .orElse("");
    }

    /** Calls protocol code for display. If it throws, returns {@code onError} applied to the error text. */
    public static <T> T callOrElse(Supplier<T> call, Function<String, T> onError) {
        try {
            return call.get();
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError thrown) {
            return onError.apply(describe(thrown));
        }
    }
}
