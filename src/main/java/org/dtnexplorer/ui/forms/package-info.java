/** Settings forms, and the dialog that shows them. */
@NullMarked
package org.dtnexplorer.ui.forms;

import org.jspecify.annotations.NullMarked;
