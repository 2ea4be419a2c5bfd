package org.dtnexplorer.replay;

import java.util.List;
import java.util.Optional;
import org.dtnexplorer.sim.Inspection;

/** Everything that the window draws of one time. It never changes, so it can pass between threads. */
public record Moment(
        long time, Gaze gaze, List<Inspection.Contact> contacts, List<RunMoment> runs, Optional<Finding> finding) {}
