package org.dtnexplorer.trace.format;

/** How 01/02/2024 is read. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
}
