package org.dtnexplorer.routing.gleaner;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import org.dtnexplorer.routing.Belief;
import org.dtnexplorer.routing.Deadlines;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Header;
import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.base.PromisingRouting.PromisingRouter;
import org.dtnexplorer.routing.gleaner.Update.Answer;
import org.dtnexplorer.routing.gleaner.Update.Question;
import org.jspecify.annotations.Nullable;

/**
 * GLEANER at one node. A node that holds packets asks each peer in range for its present outlook, and decides by the
 * answers. The bytes that are left of its budget go to telling peers its tables, from which they plan.
 */
final class GleanerRouter implements PromisingRouter {
    /** In steps. Passing a packet straight on costs a second hop, so it counts only for a far better peer. */
    private static final int PASS_ON_PRICE = 48;

    private final Node node;
    private final GleanerSettings settings;
    private final Planner planner;
    private final Int2ObjectMap<Contact> contacts = new Int2ObjectArrayMap<>();

    /** By destination, the number of packets held. */
    private final Int2IntLinkedOpenHashMap held = new Int2IntLinkedOpenHashMap();

    /** By destination, the outlook of keeping a packet, as of {@link #comparedAt}. */
    private final Int2ObjectMap<Outlook> keeping = new Int2ObjectOpenHashMap<>();

    /** The destinations for which a peer in range holds packets that could be passed on to another. */
    private final IntSet inDemand = new IntLinkedOpenHashSet();

    private long comparedAt;
    private long unspentBytes;

    /** The destination whose table is told next. */
    private int turn;

    GleanerRouter(Node node, GleanerSettings settings) {
        this.node = node;
        this.settings = settings;
        planner = new Planner(node, settings);
    }

    @Override
    public void contactStarted(int peer) {
        contacts.put(peer, new Contact(peer, planner.met(peer)));
        unspentBytes += settings.budget();
        refresh();
    }

    @Override
    public void contactEnded(int peer) {
        contacts.remove(peer);
        refresh();
    }

    @Override
    public void wake() {
        contacts.keySet().forEach(planner::met);
        refresh();
    }

    @Override
    public void packetCame(Packet packet, @Nullable Header header) {
        if (!packet.destination().contains(node.id())
                && held.addTo(packet.destination().index(), 1) == 0) {
            refresh();
        }
    }

    @Override
    public void packetGone(Packet packet) {
        if (held.addTo(packet.destination().index(), -1) <= 1) {
            held.remove(packet.destination().index());
        }
    }

    private void refresh() {
        keeping.clear();
        if (contacts.isEmpty()) {
            node.wakeAt(Node.NEVER);
            return;
        }
        comparedAt = node.now();
        held.keySet().forEach(this::keeping);
        findDemand();
        node.wakeAt(settings.framing().slotEnd(node.now(), 0));
        node.announce();
    }

    private void findDemand() {
        inDemand.clear();
        for (Contact contact : contacts.values()) {
            for (Question question : contact.theirQuestions()) {
                if (question.holdsPackets() && contacts.size() > 1) {
                    inDemand.add(question.destination());
                }
            }
        }
    }

    private Outlook keeping(int index) {
        Outlook outlook = keeping.get(index);
        if (outlook == null) {
            Destination destination = settings.destinations().get(index);
            outlook = planner.outlook(destination, planner.freshTable(destination));
            keeping.put(index, outlook);
        }
        return outlook;
    }

    @Override
    public @Nullable Message greeting(int peer) {
        return update(peer, contacts.get(peer).isFirst, columnsFor(planner.neighbour(peer)));
    }

    @Override
    public @Nullable Message news(int peer) {
        return update(peer, false, List.of());
    }

    private List<Update.Column> columnsFor(Neighbour peer) {
        List<Destination> destinations = settings.destinations();
        int columnBytes =
                Update.idBytes(destinations.size()) + 1 + settings.horizon().size();
        int limit = (int) Math.min(Integer.MAX_VALUE, unspentBytes / columnBytes);
        if (limit <= 0 || destinations.isEmpty()) {
            return List.of();
        }
        turn = (turn + 1) % destinations.size();
        Destination destination = destinations.get(turn);
        if (destination.contains(peer.id) || destination.contains(node.id())) {
            return List.of();
        }
        ChanceTable table = planner.freshTable(destination);
        return peer.isUpToDateWith(table)
                ? List.of()
                : peer.tell(turn, table, planner.estimator.chancesOfRelay(peer.id), limit);
    }

    private @Nullable Update update(int peer, boolean firstMeeting, List<Update.Column> columns) {
        Contact contact = contacts.get(peer);
        Update update = new Update(
                firstMeeting,
                questionsFor(contact),
                answersFor(contact),
                columns,
                Update.idBytes(settings.destinations().size()));
        if (update.isEmpty()) {
            return null;
        }
        unspentBytes -= update.bytes();
        return update;
    }

    private List<Question> questionsFor(Contact contact) {
        List<Question> questions = new ArrayList<>(0);
        held.keySet().forEach(destination -> ask(contact, new Question(destination, true), questions));
        inDemand.forEach(destination -> ask(contact, new Question(destination, false), questions));
        return questions;
    }

    private void ask(Contact contact, Question question, List<Question> questions) {
        if (!settings.destinations().get(question.destination()).contains(contact.peer) && contact.ask(question)) {
            questions.add(question);
        }
    }

    private List<Answer> answersFor(Contact asker) {
        List<Answer> answers = new ArrayList<>(0);
        for (Question question : asker.theirQuestions()) {
            Outlook own = keeping(question.destination());
            Outlook best = own;
            // Only what peers have by keeping a packet is passed on, so that no answer can rest on itself.
            for (Contact other : contacts.values()) {
                Answer theirs = other.theirAnswer(question.destination());
                if (question.holdsPackets() && theirs != null && other.peer != asker.peer) {
                    best = best.orBetter(theirs.keeping(), PASS_ON_PRICE);
                }
            }
            Answer answer = new Answer(question.destination(), own, best);
            if (asker.answer(answer)) {
                answers.add(answer);
            }
        }
        return answers;
    }

    @Override
    public void receive(int peer, Message message) {
        Update update = (Update) message;
        Contact contact = contacts.get(peer);
        if (update.firstMeeting() && !contact.isFirst) {
            planner.neighbour(peer).forgetWhatWasTold();
        }
        update.columns().forEach(column -> planner.heard.hear(peer, column));
        contact.receive(update);
        if (!update.questions().isEmpty() || (!update.answers().isEmpty() && !inDemand.isEmpty())) {
            findDemand();
            node.announce();
        }
    }

    private ForwardingRule rule(Destination destination) {
        List<ForwardingRule.Offer> offers = new ArrayList<>();
        for (Contact contact : contacts.values()) {
            Answer theirs = contact.theirAnswer(destination.index());
            if (theirs != null) {
                offers.add(new ForwardingRule.Offer(contact.peer, theirs.best()));
            }
        }
        Outlook ours = keeping.get(destination.index());
        return ours == null
                ? new ForwardingRule(
                        settings, node.now(), planner.outlook(destination, planner.latestTable(destination)), offers)
                : new ForwardingRule(settings, comparedAt, ours, offers);
    }

    @Override
    public Deadlines worthOffering(Destination destination, int peer) {
        return rule(destination).deadlinesFor(peer);
    }

    @Override
    public Decision decide(Packet packet, int peer) {
        ForwardingRule rule = rule(packet.destination());
        return Decision.of(rule.choose(packet.deadline()) == peer, () -> views().reason(rule, packet, peer));
    }

    @Override
    public double chance(Packet packet) {
        ForwardingRule rule = rule(packet.destination());
        return rule.chance(rule.keeping(), packet.deadline(), 0);
    }

    @Override
    public long storageBytes() {
        return planner.storageBytes();
    }

    private GleanerViews views() {
        return new GleanerViews(node, settings, planner);
    }

    @Override
    public List<StateView> state(Focus focus) {
        return views().state(focus);
    }

    @Override
    public Belief belief(Destination destination) {
        return views().belief(destination);
    }

    @Override
    public String status(Packet packet) {
        return views().status(rule(packet.destination()), packet);
    }
}
