/** Pictures and animations of a scenario, made with no need of a display. */
@NullMarked
package org.dtnexplorer.ui.export;

import org.jspecify.annotations.NullMarked;
