package org.dtnexplorer.routing.reaper;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dtnexplorer.routing.Damage;
import org.dtnexplorer.routing.Destination;

/** Corrupts one node's t-frames and s-frames, to test self-stabilisation. */
final class FaultInjector {
    private final ReaperRouter router;
    private final ReaperSettings settings;
    private final int self;

    FaultInjector(ReaperRouter router, int self) {
        this.router = router;
        this.self = self;
        settings = router.settings();
    }

    void inject(Damage damage) {
        if (damage instanceof Damage.Garbage garbage) {
            Random random = new Random(garbage.seed());
            settings.destinations().forEach(destination -> corrupt(destination, random));
        } else if (damage instanceof Damage.Edit edit) {
            RoutingProcess process = router.process(settings.destinations().get(edit.destination()));
            List<Route> cells = new ArrayList<>(process.table().routes());
            cells.removeIf(cell -> cell.hops() == edit.hops() && cell.slot() == edit.slot());
            edit.delay().ifPresent(delay -> cells.add(new Route(edit.hops(), edit.slot(), delay, edit.nextHop(), 1)));
            process.overwrite(new TFrame(cells));
        } else if (damage instanceof Damage.Forgery forgery) {
            RoutingProcess process = router.process(settings.destinations().get(forgery.destination()));
            router.neighbour(forgery.peer())
                    .filter(process::exchangesWith)
                    .ifPresent(peer -> process.receive(
                            peer,
                            SFrame.atEachMeeting(peer.id(), forgery.hops(), forgery.delay(), peer.beta(), settings)
                                    .without(entry ->
                                            entry.slot() != forgery.slot().orElse(entry.slot()))));
        }
    }

    /**
     * Replaces the stored s-frames with plausible false ones, and makes the t-frame agree, so no guard detects it. Two
     * times in three, it also adds cells that violate C.1 or C.2.
     */
    private void corrupt(Destination destination, Random random) {
        int slots = settings.framing().slots();
        TFrame corrupted = TFrame.EMPTY;
        for (Neighbour peer : router.neighbours()) {
            SFrame stored = SFrame.of(peer.beta()
                    .slots()
                    .intStream()
                    .mapToObj(slot -> new Route(
                            1 + random.nextInt(settings.maxHops()), slot, random.nextInt(slots), peer.id(), 1))
                    .toList());
            peer.setReceived(destination.index(), stored);
            corrupted = corrupted.updatedWith(stored, AlgorithmListener.NONE);
        }
        List<Route> cells = new ArrayList<>(corrupted.routes());
        int kind = cells.isEmpty() ? 1 : random.nextInt(3);
        for (int count = kind == 0 ? 0 : 1 + random.nextInt(slots); count > 0; count--) {
            int slot = 1 + random.nextInt(slots);
            Route stray = kind == 1
                    ? new Route(
                            random.nextInt(settings.maxHops() + 1), slot, random.nextInt(2 * slots) - slots, self, 1)
                    : new Route(
                            1 + random.nextInt(settings.maxHops()),
                            slot,
                            random.nextInt(slots),
                            cells.get(random.nextInt(cells.size())).nextHop(),
                            1);
            cells.removeIf(stray::sharesCellWith);
            cells.add(stray);
        }
        router.process(destination).overwrite(new TFrame(cells));
    }
}
