package org.dtnexplorer.study;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * The steps that Next goes through.
 *
 * @param subject identifies what is explained, so that the position is kept while it stays the same
 * @param nodes the pair that the steps are about, or one node
 * @param code the pseudocode that the steps' lines refer to
 */
public record StudySteps(String subject, IntList nodes, List<String> code, List<StudyStep> steps) {}
