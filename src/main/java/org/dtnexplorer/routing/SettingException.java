package org.dtnexplorer.routing;

/** A setting that cannot be used. */
public final class SettingException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String key;

    public SettingException(Setting<?> setting, String problem) {
        super(problem);
        key = setting.key();
    }

    public String key() {
        return key;
    }
}
