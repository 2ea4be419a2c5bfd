package org.dtnexplorer.graphics;

/** The kinds of text in a picture. Their fonts are in {@code styles/}, as {@code -lettering-NAME-size}. */
public enum TextStyle {
    TINY,
    SMALL,
    STRONG
}
