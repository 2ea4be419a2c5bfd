/** REAPER explained a step at a time. The steps are reported by the code that the engine runs. */
@NullMarked
package org.dtnexplorer.routing.reaper.study;

import org.jspecify.annotations.NullMarked;
