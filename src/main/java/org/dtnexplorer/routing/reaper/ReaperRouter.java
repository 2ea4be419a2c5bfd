package org.dtnexplorer.routing.reaper;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dtnexplorer.routing.Deadlines;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.routing.StateView;
import org.jspecify.annotations.Nullable;

/** REAPER at one node: it learns beta-frames, passes s-frames to and from its processes, and forwards by deadline. */
public final class ReaperRouter implements Router {
    private final Node node;
    private final ReaperSettings settings;
    private final Framing framing;
    private final Int2ObjectMap<Neighbour> neighbours = new Int2ObjectLinkedOpenHashMap<>();
    private final RoutingProcess[] processes;

    /** The last search, which holds for its slot until the router next hears of anything. */
    private @Nullable Search search;

    @Shared
    private record Search(int destination, long slotStart, Lookup lookup) {}

    ReaperRouter(Node node, ReaperSettings settings) {
        this.node = node;
        this.settings = settings;
        framing = settings.framing();
        processes = settings.destinations().stream()
                .map(destination -> new RoutingProcess(node.id(), destination, settings, neighbours))
                .toArray(RoutingProcess[]::new);
    }

    public ReaperSettings settings() {
        return settings;
    }

    /** The peers met within the history or the present frame, by number. */
    public List<Neighbour> neighbours() {
        return neighbours.values().stream()
                .sorted(Comparator.comparingInt(Neighbour::id))
                .toList();
    }

    public TFrame tFrame(Destination destination) {
        return processes[destination.index()].table();
    }

    public Lookup lookup(Destination destination) {
        long slotStart = framing.slotStart(node.now());
        if (search == null || search.destination() != destination.index() || search.slotStart() != slotStart) {
            Lookup lookup = new Lookup(tFrame(destination), node.now(), this::isOverForThisSlot, settings);
            search = new Search(destination.index(), slotStart, lookup);
        }
        return search.lookup();
    }

    private boolean isOverForThisSlot(int peer) {
        return !node.inContactWith(peer) && neighbours.get(peer).partedAfter(framing.slotStart(node.now()));
    }

    @Override
    public void contactStarted(int peer) {
        search = null;
        Neighbour neighbour = neighbours.computeIfAbsent(peer, id -> new Neighbour(id, processes.length));
        neighbour.recordMeeting(framing.slotAt(node.now()));
        for (RoutingProcess process : processes) {
            int before = process.version();
            process.meet(neighbour);
            noteChange(process, before);
        }
        setAlarm();
    }

    @Override
    public void contactEnded(int peer) {
        neighbours.get(peer).recordParting(node.now());
        search = null;
        setAlarm();
    }

    @Override
    public void wake() {
        if (framing.frameStart(node.now()) == node.now()) {
            endFrame();
        }
        for (int peer : node.peers()) {
            neighbours.get(peer).recordMeeting(framing.slotAt(node.now()));
        }
        setAlarm();
    }

    /** Slots matter only while someone is in range, and frames only while there is a history. */
    private void setAlarm() {
        if (!node.peers().isEmpty()) {
            node.wakeAt(framing.slotEnd(node.now(), 0));
        } else if (!neighbours.isEmpty()) {
            node.wakeAt(framing.frameStart(node.now()) + framing.frameLength());
        }
    }

    private void endFrame() {
        long observed = (node.now() - framing.frameStart(node.observingSince())) / framing.frameLength();
        for (Neighbour neighbour : neighbours.values()) {
            neighbour.rebuild((int) Math.min(settings.history(), observed));
        }
        neighbours.values().removeIf(neighbour -> neighbour.beta().isEmpty());
        for (RoutingProcess process : processes) {
            process.rebuild();
        }
        search = null;
        node.announce();
    }

    @Override
    public @Nullable Message greeting(int peer) {
        return news(peer);
    }

    /** The first advertisement of a contact or a frame is complete; later ones carry the s-frames that changed. */
    @Override
    public @Nullable Message news(int peer) {
        Neighbour neighbour = neighbours.get(peer);
        boolean complete = !neighbour.upToDate;
        neighbour.upToDate = true;
        IntArrayList destinations = new IntArrayList();
        List<SFrame> frames = new ArrayList<>();
        boolean exchanges = false;
        for (int destination = 0; destination < processes.length; destination++) {
            if (processes[destination].exchangesWith(neighbour)) {
                exchanges = true;
                boolean changed = processes[destination].action4Construct(neighbour);
                if (complete ? !neighbour.sent(destination).isEmpty() : changed) {
                    destinations.add(destination);
                    frames.add(neighbour.sent(destination));
                }
            }
        }
        return (complete ? exchanges : !frames.isEmpty()) ? new Advertisement(complete, destinations, frames) : null;
    }

    @Override
    public void receive(int peer, Message message) {
        Advertisement advertisement = (Advertisement) message;
        Neighbour neighbour = neighbours.get(peer);
        IntList listed = advertisement.destinations();
        int next = 0;
        for (int destination = 0; destination < processes.length; destination++) {
            boolean isListed = next < listed.size() && listed.getInt(next) == destination;
            SFrame frame = isListed ? advertisement.frames().get(next++) : SFrame.EMPTY;
            RoutingProcess process = processes[destination];
            if ((isListed || advertisement.complete()) && process.exchangesWith(neighbour)) {
                int before = process.version();
                // On a slow link a frame may end while the message is under way.
                process.receive(neighbour, frame.on(neighbour.beta()));
                noteChange(process, before);
            }
        }
    }

    private void noteChange(RoutingProcess process, int versionBefore) {
        if (process.version() != versionBefore) {
            search = null;
            node.announce();
        }
    }

    @Override
    public Deadlines worthOffering(Destination destination, int peer) {
        return lookup(destination).through(peer);
    }

    @Override
    public Decision decide(Packet packet, int peer) {
        Lookup lookup = lookup(packet.destination());
        Lookup.Candidate choice = lookup.choose(packet.deadline());
        return new Decision(
                choice != null && choice.route().nextHop() == peer,
                () -> ReaperReasons.forwarding(node, packet, peer, lookup));
    }

    @Override
    public List<StateView> state(Focus focus) {
        return new ReaperViews(this, node).views(focus);
    }
}
