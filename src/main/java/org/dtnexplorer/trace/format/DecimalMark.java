package org.dtnexplorer.trace.format;

/** What parts a number's whole part from its fraction. */
public enum DecimalMark {
    POINT,
    COMMA
}
