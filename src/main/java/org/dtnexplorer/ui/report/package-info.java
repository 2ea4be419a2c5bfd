/** A sweep's report as files, made with no window. */
@NullMarked
package org.dtnexplorer.ui.report;

import org.jspecify.annotations.NullMarked;
