/** The scenario file, checked and turned into runs. */
@NullMarked
package org.dtnexplorer.scenario;

import org.jspecify.annotations.NullMarked;
