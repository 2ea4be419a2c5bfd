package org.dtnexplorer.trace.format;

/** The decimal separator of a file's numbers. */
public enum DecimalMark {
    POINT,
    COMMA
}
