/** Sweeps: grids of runs, their folders, and their statistics. */
@NullMarked
package org.dtnexplorer.experiment;

import org.jspecify.annotations.NullMarked;
