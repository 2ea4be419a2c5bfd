/** The window. Only here are JavaFX classes seen. */
@NullMarked
package org.dtnexplorer.ui;

import org.jspecify.annotations.NullMarked;
