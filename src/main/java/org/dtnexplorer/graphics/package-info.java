/** The surfaces that pictures are painted on, and picture files. */
@NullMarked
package org.dtnexplorer.graphics;

import org.jspecify.annotations.NullMarked;
