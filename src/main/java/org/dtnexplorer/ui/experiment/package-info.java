/** The Experiment workspace. */
@NullMarked
package org.dtnexplorer.ui.experiment;

import org.jspecify.annotations.NullMarked;
