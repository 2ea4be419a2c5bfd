/** REAPER (Roy, Sridharan, Deshpande and Arora, arXiv:1902.06371). Slots count from 1, as there. */
@NullMarked
package org.dtnexplorer.routing.reaper;

import org.jspecify.annotations.NullMarked;
