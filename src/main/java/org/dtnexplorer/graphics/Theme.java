package org.dtnexplorer.graphics;

public enum Theme {
    LIGHT,
    DARK
}
