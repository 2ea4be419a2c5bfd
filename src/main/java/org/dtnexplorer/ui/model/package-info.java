/** View models: the window's state, with no controls, so that they are tested without a window. */
@NullMarked
package org.dtnexplorer.ui.model;

import org.jspecify.annotations.NullMarked;
