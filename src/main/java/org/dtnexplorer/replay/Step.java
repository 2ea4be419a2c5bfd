package org.dtnexplorer.replay;

/** How far one step goes. */
public enum Step {
    /** To the next instant at which anything happens in any run. */
    EVENT,
    /** To the next start of a contact. */
    CONTACT,
    SLOT,
    FRAME
}
