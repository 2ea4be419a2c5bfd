/** SimBet: packets go to central nodes, and to those that share friends with the destination. */
@NullMarked
package org.dtnexplorer.routing.simbet;

import org.jspecify.annotations.NullMarked;
