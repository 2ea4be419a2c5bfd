package org.dtnexplorer.routing.reaper;

import java.util.List;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.routing.base.SlottedRouting;
import org.dtnexplorer.units.Numbers;

/** Logs an action that reset cells. For actions 3 and 5, {@code peer} is the next hop of those cells. */
@Shared
public record Repair(int action, Destination destination, int peer, int cells) implements SlottedRouting.GuardNote {
    /** Which of C.1, C.2 and C.3 failed. */
    @Override
    public int guard() {
        return action <= 2 ? 1 : action == 3 ? 2 : 3;
    }

    @Override
    public String text(List<String> names) {
        String reset = Numbers.count(cells, "cell");
        String table = " to " + destination.name();
        return switch (action) {
            case 1 -> "C.1 failed. Action 1 cleared " + reset + " at the destination.";
            case 2 -> "C.1 failed. Action 2 reset all " + reset + table + ".";
            case 3 -> "C.2 failed. Action 3 reset " + reset + table + " through " + names.get(peer) + ".";
            default -> "C.3 failed. Action 5 quarantined " + reset + table + " through " + names.get(peer) + ".";
        };
    }
}
