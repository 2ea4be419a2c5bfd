package org.dtnexplorer.io;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An error in the user's input. The message names the file, the line or key, the cause and the fix. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String key;
    private final String problem;

    private long line;
    private boolean ambiguous;
    private boolean unknownKey;
    private boolean unreadable;

    private InputException(String place, @Nullable String key, String problem) {
        super(place + ": " + problem);
        this.key = key;
        this.problem = problem;
    }

    public static InputException inFile(String file, String problem) {
        return new InputException(file, null, problem);
    }

    public static InputException atLine(String file, long line, String problem) {
        InputException error = new InputException(file + ", line " + line, null, problem);
        error.line = line;
        return error;
    }

    public static InputException atKey(String file, String key, String problem) {
        return new InputException(file + ", key " + key, key, problem);
    }

    /** The scenario key at fault, so that a form can point at its field. */
    public Optional<String> key() {
        return Optional.ofNullable(key);
    }

    /** The message without the file, line or key. */
    public String problem() {
        return problem;
    }

    /** Marks the input as ambiguous rather than wrong: an option must say how to read the trace. */
    public InputException asAmbiguous() {
        ambiguous = true;
        return this;
    }

    /** The message without the file. */
    public String problemWithLine() {
        return line == 0 ? problem : "line " + line + ": " + problem;
    }

    public boolean isAmbiguous() {
        return ambiguous;
    }

    /** Marks the file's bytes as missing or damaged, whatever they hold. */
    InputException asUnreadable() {
        unreadable = true;
        return this;
    }

    public boolean isUnreadable() {
        return unreadable;
    }

    /** Marks the key itself as wrong, whatever its value. */
    public InputException asUnknownKey() {
        unknownKey = true;
        return this;
    }

    public boolean isUnknownKey() {
        return unknownKey;
    }
}
