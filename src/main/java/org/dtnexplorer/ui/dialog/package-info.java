/** Dialogs: settings forms and messages. */
@NullMarked
package org.dtnexplorer.ui.dialog;

import org.jspecify.annotations.NullMarked;
