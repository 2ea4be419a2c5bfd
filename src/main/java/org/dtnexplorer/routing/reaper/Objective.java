package org.dtnexplorer.routing.reaper;

import java.util.Comparator;

/** Ranks the routes that meet a deadline. In a tie, the route that leaves first wins. */
public enum Objective implements Comparator<RouteLookup.Candidate> {
    COST("the fewest hops, then the earliest arrival"),
    DELAY("the earliest arrival, then the fewest hops"),
    RELIABILITY("the likeliest route, then the fewest hops");

    private final String rule;

    Objective(String rule) {
        this.rule = rule;
    }

    public String rule() {
        return rule;
    }

    @Override
    public int compare(RouteLookup.Candidate a, RouteLookup.Candidate b) {
        int hops = Integer.compare(a.route().hops(), b.route().hops());
        int arrival = Long.compare(a.arrival(), b.arrival());
        int order = switch (this) {
            case COST -> hops;
            case DELAY -> arrival;
            case RELIABILITY -> Float.compare(b.route().probability(), a.route().probability());
        };
        order = order != 0 ? order : hops;
        order = order != 0 ? order : arrival;
        return order != 0 ? order : Integer.compare(a.slotsToWait(), b.slotsToWait());
    }
}
