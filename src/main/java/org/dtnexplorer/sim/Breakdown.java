package org.dtnexplorer.sim;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** A protocol threw, at {@code node}. Its run goes no further, and stays as it was at that point. */
public record Breakdown(long time, int node, Throwable cause) {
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

    /** Asks a protocol's code for an onlooker, who gets the error in words if it throws. */
    public static <T> T guarded(Supplier<T> question, Function<String, T> onError) {
        try {
            return question.get();
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError thrown) {
            return onError.apply(describe(thrown));
        }
    }
}
