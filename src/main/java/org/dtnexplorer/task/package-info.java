/** Cancelling long work, and reporting its progress. */
@NullMarked
package org.dtnexplorer.task;

import org.jspecify.annotations.NullMarked;
