/** Dialogs inside the window, messages and file choosers. */
@NullMarked
package org.dtnexplorer.ui.dialog;

import org.jspecify.annotations.NullMarked;
