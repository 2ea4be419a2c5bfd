/** Charts as values that paint themselves on any surface, and give their numbers as a table. */
@NullMarked
package org.dtnexplorer.ui.plot;

import org.jspecify.annotations.NullMarked;
