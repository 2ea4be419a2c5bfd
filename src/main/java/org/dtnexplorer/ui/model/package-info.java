/** The view models that several features share. They touch no controls, so tests need no window. */
@NullMarked
package org.dtnexplorer.ui.model;

import org.jspecify.annotations.NullMarked;
