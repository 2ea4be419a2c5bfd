/** The verdict over seeds, the Seeds tab and the punctuality slider. */
@NullMarked
package org.dtnexplorer.ui.seeds;

import org.jspecify.annotations.NullMarked;
