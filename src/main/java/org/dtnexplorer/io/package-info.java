/** Reading and writing files, and the errors about them. */
@NullMarked
package org.dtnexplorer.io;

import org.jspecify.annotations.NullMarked;
