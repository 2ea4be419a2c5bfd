/** An algorithm of a run, explained step by step. */
@NullMarked
package org.dtnexplorer.study;

import org.jspecify.annotations.NullMarked;
