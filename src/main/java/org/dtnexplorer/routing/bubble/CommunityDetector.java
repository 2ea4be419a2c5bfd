package org.dtnexplorer.routing.bubble;

import java.util.SortedMap;
import java.util.TreeMap;
import org.dtnexplorer.routing.base.NodeIdSet;
import org.jspecify.annotations.Nullable;

/** One node's familiar set and community, found online by SIMPLE or k-CLIQUE (Hui, Yoneki, Chan and Crowcroft). */
final class CommunityDetector {
    private final BubbleSettings settings;
    private final int self;
    private final SortedMap<Integer, NodeIdSet> familiarOfMembers = new TreeMap<>();
    private NodeIdSet familiar = NodeIdSet.NONE;
    private NodeIdSet community;
    private int version;
    private @Nullable CommunityInfo info;

    CommunityDetector(int self, BubbleSettings settings) {
        this.self = self;
        this.settings = settings;
        community = settings.communities().stream()
                .filter(members -> members.contains(self))
                .findFirst()
                .orElse(NodeIdSet.NONE.with(self));
    }

    NodeIdSet familiar() {
        return familiar;
    }

    NodeIdSet community() {
        return community;
    }

    /** Incremented whenever {@link #info} changes. */
    int version() {
        return version;
    }

    CommunityInfo info() {
        if (info == null) {
            info = new CommunityInfo(familiar, community, new TreeMap<>(familiarOfMembers));
        }
        return info;
    }

    private void markChanged() {
        version++;
        info = null;
    }

    /** Called when the peer's contact time reaches the threshold. {@code theirs} is null until received. */
    void addFamiliar(int peer, @Nullable CommunityInfo theirs) {
        boolean joins = !community.contains(peer) && settings.detection() != Bubble.Detection.KNOWN;
        familiar = familiar.with(peer);
        community = joins ? community.with(peer) : community;
        markChanged();
        if (joins && theirs != null) {
            mergeCommunity(peer, theirs);
        }
    }

    void receive(int peer, CommunityInfo theirs) {
        if (!community.contains(peer) && admits(theirs.familiar())) {
            community = community.with(peer);
            markChanged();
            mergeCommunity(peer, theirs);
        } else {
            storeFamiliar(peer, theirs);
        }
    }

    private boolean admits(NodeIdSet theirFamiliar) {
        int inside = theirFamiliar.overlap(community);
        return switch (settings.detection()) {
            case SIMPLE -> inside > 0 && (double) inside / theirFamiliar.size() > settings.lambda();
            case K_CLIQUE -> inside >= settings.k() - 1;
            case KNOWN -> false;
        };
    }

    /** Adds members of the community of a peer that has just joined, if they qualify. */
    private void mergeCommunity(int peer, CommunityInfo theirs) {
        if (settings.detection() == Bubble.Detection.SIMPLE) {
            NodeIdSet both = community.union(theirs.community());
            if ((double) community.overlap(theirs.community()) / both.size() > settings.gamma()) {
                community = both;
            }
        } else {
            theirs.familiarOfMembers().forEach((member, familiarSet) -> {
                if (admits(familiarSet)) {
                    community = community.with(member);
                }
            });
            storeFamiliar(peer, theirs);
        }
    }

    /** k-CLIQUE passes on its members' familiar sets, so that others can test those members too. */
    private void storeFamiliar(int peer, CommunityInfo theirs) {
        if (settings.detection() == Bubble.Detection.K_CLIQUE) {
            storeFamiliar(peer, theirs.familiar());
            theirs.familiarOfMembers().forEach(this::storeFamiliar);
        }
    }

    private void storeFamiliar(int member, NodeIdSet familiarSet) {
        // Familiar sets only grow, so the larger is the newer.
        if (member != self
                && community.contains(member)
                && familiarSet.size()
                        > familiarOfMembers.getOrDefault(member, NodeIdSet.NONE).size()) {
            familiarOfMembers.put(member, familiarSet);
            markChanged();
        }
    }
}
