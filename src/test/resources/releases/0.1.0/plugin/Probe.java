import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.*;
import org.dtnexplorer.routing.*;
import org.dtnexplorer.routing.StateView.*;

/** Hands copies to peers that have had more contacts. Its purpose is to use the plugin API widely. */
public class Probe implements Protocol {
    enum Order { OLDEST_FIRST, NEWEST_FIRST }

    static final Setting<Long> TICK = Setting.time("tick", "Tick", "The time between announcements.", "1h");
    static final Setting<Integer> HOPS = Setting.whole("hops", "Hops", "The most hops.", "", 1, 9);
    static final Setting<Double> SHARE = Setting.share("share", "Share", "Of our contacts, that a peer needs.", "0.5");
    static final Setting<Boolean> FAIL = Setting.flag("fail", "Fail", "Throws when it decides.");
    static final Setting<Order> ORDER = Setting.choice("order", "Order", "Which packets go first.", Order.OLDEST_FIRST);
    static final Setting<String> WORD = new Setting<>("word", "Word", "What a note says.", "got", List.of(), String::strip);

    public String type() { return "probe"; }
    public String name() { return "Probe"; }
    public String summary() { return "Hands copies to busier peers."; }
    public List<Setting<?>> settings() { return List.of(TICK, HOPS, SHARE, FAIL, ORDER, WORD); }

    @Shared
    record Rules(long tick, int hops, double share, boolean fail, Order order, String word, List<Option> destinations) {}

    public Routing configure(Settings settings, Network network) {
        if (settings.get(SHARE) == 0) {
            throw new SettingException(SHARE, "must be above 0");
        }
        Rules rules = new Rules(
                settings.get(TICK), settings.find(HOPS).orElse(network.names().size()), settings.get(SHARE),
                settings.get(FAIL), settings.get(ORDER), Settings.DEFAULTS.get(WORD),
                network.destinations().stream().map(each -> new Option(each.index(), each.name())).toList());
        return new Routing() {
            public Router routerFor(Node node) { return new ProbeRouter(node, rules); }
            public boolean replicates() { return true; }

            public Map<String, String> automaticSettings() {
                return settings.given().containsKey(HOPS.key()) ? Map.of() : Map.of(HOPS.key(), "" + rules.hops());
            }

            public Overview overview(List<Router> routers) {
                return routers.isEmpty() ? Overview.NONE : new Overview(network.knownCommunities(), List.of());
            }
        };
    }

    record Contacts(int count) implements Message {
        public int bytes() { return Message.bytesOf(count); }
    }

    record Hops(int count) implements Header {
        public int bytes() { return 1; }
    }

    record Arrival(String word, String packet, int source) implements Note {
        public String text(List<String> names) { return word + " " + packet + " from " + names.get(source); }
    }

    static class ProbeRouter implements Router {
        final Node node;
        final Rules rules;
        final Map<Integer, Integer> heard = new TreeMap<>();
        final Map<Integer, Integer> hops = new TreeMap<>();
        int contacts;

        ProbeRouter(Node node, Rules rules) {
            this.node = node;
            this.rules = rules;
        }

        public void contactStarted(int peer) {
            contacts++;
            node.wakeAt(node.now() + rules.tick());
        }

        public void wake() { node.announce(); }
        public Message greeting(int peer) { return new Contacts(contacts); }
        public Message news(int peer) { return node.inContactWith(peer) ? new Contacts(contacts) : null; }
        public void receive(int peer, Message message) { heard.put(peer, ((Contacts) message).count()); }
        public void contactEnded(int peer) { heard.remove(peer); }

        public Deadlines worthOffering(Destination destination, int peer) {
            return destination.nodes().isEmpty() ? Deadlines.NONE : new Deadlines(node.now(), Deadlines.ALL.last());
        }

        public Comparator<Packet> order(int peer) {
            Comparator<Packet> oldest = Comparator.comparingLong(Packet::created).thenComparingLong(Packet::size);
            return rules.order() == Order.OLDEST_FIRST ? oldest : oldest.reversed();
        }

        public Decision decide(Packet packet, int peer) {
            if (rules.fail()) {
                throw new IllegalStateException("told to fail");
            }
            if (!Deadlines.ALL.contains(packet.deadline()) || hops.getOrDefault(packet.index(), 0) >= rules.hops()) {
                return new Decision(false, () -> "it has gone far enough");
            }
            return heard.getOrDefault(peer, 0) >= rules.share() * contacts
                    ? Decision.forward(() -> node.nameOf(peer) + " is busy enough")
                    : Decision.keep(() -> node.nameOf(peer) + " meets too few");
        }

        public Header packetSent(Packet packet, int peer) { return new Hops(hops.getOrDefault(packet.index(), 0) + 1); }
        public void packetGone(Packet packet) { hops.remove(packet.index()); }

        public void packetCame(Packet packet, Header header) {
            hops.put(packet.index(), header == null || header == Header.LOST ? 0 : ((Hops) header).count());
            if (packet.destination().contains(node.id())) {
                node.note(new Arrival(rules.word(), packet.id(), packet.source()));
                node.purge(packet);
            }
        }

        public long storageBytes() { return 2L * (heard.size() + hops.size()); }

        public List<StateView> state(Focus focus) {
            IntList peers = new IntArrayList(node.peers());
            Grid grid = new Grid(
                    "Grid", "One cell.", List.of(new GridRow("Contacts"), new GridRow("Peer", focus.peer())), 1, 0,
                    List.of(new GridCell(0, 0, "" + contacts, Focus.ANY, "So far.")), "", List.of());
            return List.of(
                    new Facts("Facts", List.of(new Fact("Since", "" + node.observingSince(), "In microseconds."))),
                    new NodeSet("Peers", "In range.", peers, Mark.TIE),
                    Ranking.of("Heard", "Contacts of peers.", 2, peer -> heard.getOrDefault(peer, 0), 2, Double::toString),
                    new Ranking("Own", "Contacts.", List.of(new Ranked(node.id(), contacts, "" + contacts))),
                    new Chooser("For", Axis.DESTINATION, rules.destinations(), Math.max(0, focus.destination())),
                    grid.withKey("Nodes").withSpots(List.of(new Spot(0, 0, Light.WINNER))));
        }
    }
}
