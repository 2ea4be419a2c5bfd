/** The scenario editor's state, and its forms as data. */
@NullMarked
package org.dtnexplorer.ui.model.edit;

import org.jspecify.annotations.NullMarked;
