/** Charts as values. They can be painted on any surface and exported as CSV. */
@NullMarked
package org.dtnexplorer.ui.plot;

import org.jspecify.annotations.NullMarked;
