package org.dtnexplorer.playback;

import java.util.List;
import java.util.Optional;
import org.dtnexplorer.study.Finding;

/** Everything that the window draws for one time. Immutable, so it can pass between threads. */
public record Moment(long time, Gaze gaze, List<RunMoment> runs, Optional<Finding> finding) {}
