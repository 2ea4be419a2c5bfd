package org.dtnexplorer.playback;

public enum StepSize {
    /** To the next instant at which anything happens in any run. */
    EVENT,
    /** To the next start of a contact. */
    CONTACT,
    SLOT,
    FRAME
}
