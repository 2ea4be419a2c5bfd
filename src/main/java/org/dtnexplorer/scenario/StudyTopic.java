package org.dtnexplorer.scenario;

/** What the All grids view shows: the grids alone, or one of REAPER's details beside them. */
public enum StudyTopic {
    ALL_GRIDS,
    BETA_FRAME,
    MEETING,
    LOOKUP,
    REPAIR,
    PREDICTION
}
