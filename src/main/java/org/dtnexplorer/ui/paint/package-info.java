/** Painting on a JavaFX canvas, with colours and fonts from the style sheets. */
@NullMarked
package org.dtnexplorer.ui.paint;

import org.jspecify.annotations.NullMarked;
