/** Reads and validates scenario files, and builds the worlds to simulate. */
@NullMarked
package org.dtnexplorer.scenario;

import org.jspecify.annotations.NullMarked;
