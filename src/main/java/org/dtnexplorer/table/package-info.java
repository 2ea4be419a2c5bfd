/** Large tables that can be filtered, sorted and exported on any thread. */
@NullMarked
package org.dtnexplorer.table;

import org.jspecify.annotations.NullMarked;
