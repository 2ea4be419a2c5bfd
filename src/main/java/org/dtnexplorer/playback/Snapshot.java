package org.dtnexplorer.playback;

import java.util.List;
import java.util.Optional;
import org.dtnexplorer.study.StudyResult;

/** Everything that the window draws for one time. Immutable, so it can pass between threads. */
public record Snapshot(long time, SnapshotRequest request, List<RunSnapshot> runs, Optional<StudyResult> studyResult) {}
