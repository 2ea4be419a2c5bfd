/** BUBBLE Rap in its distributed form, DiBUBB (Hui, Crowcroft and Yoneki, 2011). */
@NullMarked
package org.dtnexplorer.routing.bubble;

import org.jspecify.annotations.NullMarked;
