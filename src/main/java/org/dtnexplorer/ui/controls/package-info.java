/** Small controls that several features share. */
@NullMarked
package org.dtnexplorer.ui.controls;

import org.jspecify.annotations.NullMarked;
