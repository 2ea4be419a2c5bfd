package org.dtnexplorer.routing.reaper.study;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.reaper.Neighbour;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.Route;
import org.dtnexplorer.routing.reaper.RoutingProcess;
import org.dtnexplorer.routing.reaper.SFrame;

/**
 * The state of REAPER's guards and invariants in the whole network, for one destination. C.3 and H.r are checked
 * against the s-frames that neighbours would send now.
 *
 * @param failing for C.1, C.2 and C.3, the nodes at which it fails
 * @param invariants how many of H.1 to H.(K+1) hold; each includes those before it
 */
public record InvariantStatus(List<IntList> failing, int invariants, int maxHops) {
    public static InvariantStatus of(List<ReaperRouter> routers, Destination destination) {
        List<IntList> failing = List.of(new IntArrayList(), new IntArrayList(), new IntArrayList());
        int maxHops = routers.get(0).settings().maxHops();
        int firstUnsettledRow = maxHops + 1;
        for (int node = 0; node < routers.size(); node++) {
            RoutingProcess process = routers.get(node).process(destination);
            boolean c3 = true;
            for (Neighbour peer : destination.contains(node)
                    ? List.<Neighbour>of()
                    : routers.get(node).neighbours()) {
                SFrame offer = routers.get(peer.id()).process(destination).offerTo(node, peer.beta());
                c3 &= process.c3(peer.id(), offer);
                for (Route entry : offer.routes()) {
                    firstUnsettledRow = process.table().covers(entry)
                            ? firstUnsettledRow
                            : Math.min(firstUnsettledRow, entry.hops());
                }
            }
            boolean[] holds = {process.c1(), process.c2(), c3};
            for (int guard = 0; guard < holds.length; guard++) {
                if (!holds[guard]) {
                    failing.get(guard).add(node);
                }
            }
        }
        return new InvariantStatus(
                failing, failing.stream().allMatch(IntList::isEmpty) ? firstUnsettledRow : 0, maxHops);
    }
}
