package org.dtnexplorer.scenario;

/** The parts of REAPER that can be studied step by step. */
public enum StudyTopic {
    BETA_FRAME,
    MEETING,
    LOOKUP,
    REPAIR,
    PREDICTION
}
