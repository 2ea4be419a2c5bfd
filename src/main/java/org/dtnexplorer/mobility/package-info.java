/** The time-variant community model (TVCM), timetables, and contacts from any movement. */
@NullMarked
package org.dtnexplorer.mobility;

import org.jspecify.annotations.NullMarked;
