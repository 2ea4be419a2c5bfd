/** The JavaFX window. Only this package and its subpackages use JavaFX. */
@NullMarked
package org.dtnexplorer.ui;

import org.jspecify.annotations.NullMarked;
