package org.dtnexplorer.routing.bubble;

import java.util.SortedMap;
import java.util.TreeMap;
import org.dtnexplorer.routing.social.Members;
import org.jspecify.annotations.Nullable;

/** One node's familiar set and community, found online by SIMPLE or k-CLIQUE (Hui, Yoneki, Chan and Crowcroft). */
final class CommunityDetector {
    private final BubbleSettings settings;
    private final int self;
    private final SortedMap<Integer, Members> familiarOfMembers = new TreeMap<>();
    private Members familiar = Members.NONE;
    private Members community;
    private int version;
    private @Nullable Circle circle;

    CommunityDetector(int self, BubbleSettings settings) {
        this.self = self;
        this.settings = settings;
        community = settings.known().stream()
                .filter(members -> members.contains(self))
                .findFirst()
                .orElse(Members.NONE.with(self));
    }

    Members familiar() {
        return familiar;
    }

    Members community() {
        return community;
    }

    /** Incremented whenever {@link #circle} changes. */
    int version() {
        return version;
    }

    Circle circle() {
        if (circle == null) {
            circle = new Circle(familiar, community, new TreeMap<>(familiarOfMembers));
        }
        return circle;
    }

    private void changed() {
        version++;
        circle = null;
    }

    /** Called when the peer's contact time reaches the threshold. {@code theirs} is null until received. */
    void befriend(int peer, @Nullable Circle theirs) {
        boolean joins = !community.contains(peer) && settings.detection() != Bubble.Detection.KNOWN;
        familiar = familiar.with(peer);
        community = joins ? community.with(peer) : community;
        changed();
        if (joins && theirs != null) {
            takeIn(peer, theirs);
        }
    }

    void hear(int peer, Circle theirs) {
        if (!community.contains(peer) && admits(theirs.familiar())) {
            community = community.with(peer);
            changed();
            takeIn(peer, theirs);
        } else {
            remember(peer, theirs);
        }
    }

    private boolean admits(Members theirFamiliar) {
        int inside = theirFamiliar.overlap(community);
        return switch (settings.detection()) {
            case SIMPLE -> inside > 0 && (double) inside / theirFamiliar.size() > settings.lambda();
            case K_CLIQUE -> inside >= settings.k() - 1;
            case KNOWN -> false;
        };
    }

    /** Adds members of the community of a peer that has just joined, if they qualify. */
    private void takeIn(int peer, Circle theirs) {
        if (settings.detection() == Bubble.Detection.SIMPLE) {
            Members both = community.union(theirs.community());
            if ((double) community.overlap(theirs.community()) / both.size() > settings.gamma()) {
                community = both;
            }
        } else {
            theirs.familiarOfMembers().forEach((member, familiarSet) -> {
                if (admits(familiarSet)) {
                    community = community.with(member);
                }
            });
            remember(peer, theirs);
        }
    }

    /** k-CLIQUE passes on its members' familiar sets, so that others can test those members too. */
    private void remember(int peer, Circle theirs) {
        if (settings.detection() == Bubble.Detection.K_CLIQUE) {
            remember(peer, theirs.familiar());
            theirs.familiarOfMembers().forEach(this::remember);
        }
    }

    private void remember(int member, Members familiarSet) {
        // Familiar sets only grow, so the larger is the newer.
        if (member != self
                && community.contains(member)
                && familiarSet.size()
                        > familiarOfMembers.getOrDefault(member, Members.NONE).size()) {
            familiarOfMembers.put(member, familiarSet);
            changed();
        }
    }
}
