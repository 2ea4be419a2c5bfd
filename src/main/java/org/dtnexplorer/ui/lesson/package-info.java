/** A lesson's words and its pointer. */
@NullMarked
package org.dtnexplorer.ui.lesson;

import org.jspecify.annotations.NullMarked;
