/** The lesson bar, and the overlay that highlights parts of the window. */
@NullMarked
package org.dtnexplorer.ui.lesson;

import org.jspecify.annotations.NullMarked;
