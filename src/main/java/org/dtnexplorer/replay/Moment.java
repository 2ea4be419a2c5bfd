package org.dtnexplorer.replay;

import java.util.List;
import java.util.Optional;

/** Everything that the window draws of one time. It never changes, so it can pass between threads. */
public record Moment(long time, Gaze gaze, List<RunMoment> runs, Optional<Finding> finding) {}
