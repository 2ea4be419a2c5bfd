/** Renders images and animations of a scenario. It needs no display. */
@NullMarked
package org.dtnexplorer.ui.export;

import org.jspecify.annotations.NullMarked;
