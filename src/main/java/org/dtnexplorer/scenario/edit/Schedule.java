package org.dtnexplorer.scenario.edit;

import static org.dtnexplorer.scenario.ScenarioKeys.*;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.dtnexplorer.routing.reaper.Reaper;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.ScheduleSection;
import org.dtnexplorer.trace.NaturalOrder;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Times;

/** Edits {@code trace.schedule} as a grid of node pairs by slots. Tolerates an invalid schedule. */
public record Schedule(ScenarioDocument document) {
    public static final String KEY = SCHEDULE.path();

    /** How often a pair meets in a slot. */
    public enum Recurrence {
        NEVER,
        IN_SOME_FRAMES,
        ALWAYS
    }

    /** The number of slots, or more if a meeting wrongly lies beyond the last slot. */
    public int columns() {
        int slots = document.at(SCHEDULE_SLOTS.path()).asInt();
        return meetings().flatMap(meeting -> slotsOf(meeting).stream()).reduce(Math.max(0, slots), Math::max);
    }

    public List<String> nodes() {
        return Stream.concat(
                        values(document.at(SCHEDULE_NODES.path())),
                        meetings().flatMap(meeting -> values(meeting.path("between"))))
                .map(JsonNode::asText)
                .distinct()
                .sorted(NaturalOrder::compare)
                .toList();
    }

    public Recurrence recurrence(String a, String b, int slot) {
        return meetings()
                .filter(meeting -> involves(meeting, a)
                        && involves(meeting, b)
                        && slotsOf(meeting).contains(slot))
                .map(meeting -> meeting.hasNonNull("frames") ? Recurrence.IN_SOME_FRAMES : Recurrence.ALWAYS)
                .max(Comparator.naturalOrder())
                .orElse(Recurrence.NEVER);
    }

    /** Removes the pair's meetings in that slot, or adds one in every frame if there are none. */
    public ScenarioDocument toggled(String a, String b, int slot) {
        if (recurrence(a, b, slot) != Recurrence.NEVER) {
            return withoutMeetings(
                    (meeting, each) -> involves(meeting, a) && involves(meeting, b) && each == slot, nodes());
        }
        ArrayNode meetings =
                JsonNodeFactory.instance.arrayNode().addAll(meetings().toList());
        ObjectNode entry = (ObjectNode) meetings.valueStream()
                .filter(meeting -> involves(meeting, a) && involves(meeting, b) && !meeting.hasNonNull("frames"))
                .findFirst()
                .orElseGet(() -> meetings.addObject()
                        .set("between", meetings.arrayNode().add(a).add(b)));
        setSlots(
                entry,
                Stream.concat(slotsOf(entry).stream(), Stream.of(slot)).sorted().toList());
        return document.with(MEETINGS.path(), meetings);
    }

    public ScenarioDocument withNode(String name) {
        return withoutMeetings(
                (meeting, slot) -> false,
                Stream.concat(nodes().stream(), Stream.of(name)).distinct().toList());
    }

    public ScenarioDocument withoutNode(String name) {
        return withoutMeetings(
                (meeting, slot) -> involves(meeting, name),
                nodes().stream().filter(other -> !other.equals(name)).toList());
    }

    /** Sets {@code slot} or {@code slots}, and updates each REAPER that used the schedule's framing. */
    public ScenarioDocument withFraming(String key, String value) {
        Schedule next = new Schedule(document.withText(key, value));
        Framing after = next.framing().orElse(null);
        if (after == null) {
            return next.document;
        }
        ScenarioDocument changed = next.document;
        for (int at = 0; at < changed.entryCount("protocols"); at++) {
            String entry = "protocols[" + at + "].";
            if (changed.text(entry + "type").equalsIgnoreCase(new Reaper().type())
                    && framing().map(before -> usesFraming(entry, before)).orElse(true)) {
                changed = changed.withText(entry + Reaper.FRAME.key(), Times.format(after.frameLength()))
                        .withText(entry + Reaper.SLOT.key(), Times.format(after.slotLength()));
            }
        }
        return changed;
    }

    private boolean usesFraming(String reaper, Framing framing) {
        return document.timeAt(reaper + Reaper.FRAME.key()) == framing.frameLength()
                && document.timeAt(reaper + Reaper.SLOT.key()) == framing.slotLength();
    }

    /** Empty if the slot length or the slot count is invalid. */
    public Optional<Framing> framing() {
        return ScheduleSection.framingOf(document);
    }

    /** Also writes the node list, so that a node remains after its last meeting is removed. */
    private ScenarioDocument withoutMeetings(BiPredicate<JsonNode, Integer> dropped, List<String> nodes) {
        ArrayNode kept = JsonNodeFactory.instance.arrayNode();
        meetings().forEach(meeting -> {
            List<Integer> slots = slotsOf(meeting).stream()
                    .filter(slot -> !dropped.test(meeting, slot))
                    .toList();
            if (!slots.isEmpty()) {
                kept.add(setSlots((ObjectNode) meeting, slots));
            }
        });
        ArrayNode names = kept.arrayNode();
        nodes.forEach(names::add);
        return document.with(SCHEDULE_NODES.path(), names).with(MEETINGS.path(), kept);
    }

    /** Returns copies, which the caller may modify. */
    private Stream<JsonNode> meetings() {
        return document.at(MEETINGS.path()).valueStream().map(JsonNode::deepCopy);
    }

    private static boolean involves(JsonNode meeting, String node) {
        return values(meeting.path("between")).anyMatch(name -> name.asText().equals(node));
    }

    private static List<Integer> slotsOf(JsonNode meeting) {
        return values(meeting.path("slots")).map(JsonNode::asInt).toList();
    }

    private static ObjectNode setSlots(ObjectNode meeting, List<Integer> slots) {
        slots.forEach(meeting.putArray("slots")::add);
        return meeting;
    }

    /** A single value is a list of one. */
    static Stream<JsonNode> values(JsonNode list) {
        return list.isValueNode() && !list.isNull() ? Stream.of(list) : list.valueStream();
    }
}
