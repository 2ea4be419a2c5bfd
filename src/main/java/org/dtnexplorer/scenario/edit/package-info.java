/** Changes to a scenario document, as the editor makes them. */
@NullMarked
package org.dtnexplorer.scenario.edit;

import org.jspecify.annotations.NullMarked;
