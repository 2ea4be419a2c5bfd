package org.dtnexplorer.routing.reaper.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView.Grid;
import org.dtnexplorer.routing.StateView.Light;
import org.dtnexplorer.routing.StateView.Spot;
import org.dtnexplorer.routing.reaper.AlgorithmListener;
import org.dtnexplorer.routing.reaper.BetaFrame;
import org.dtnexplorer.routing.reaper.History;
import org.dtnexplorer.routing.reaper.Neighbour;
import org.dtnexplorer.routing.reaper.ReaperGrids;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Shows step by step how a pair's history gives their beta-frame, and then the delay bound. */
public final class BetaWalkthrough implements AlgorithmListener {
    public static final List<String> CODE = List.of(
            "take the last h frames of history",
            "average each slot over those frames",
            "add the means up, from left to right",
            "where the sum reaches the next whole number, mark a beta slot",
            "also mark the last slot with any meeting",
            "bound = the end of the first beta slot after the present one");

    private final ReaperGrids grids;
    private final Neighbour peer;
    private final History history;
    private final String pair;
    private final List<Walkthrough.Stage> stages = new ArrayList<>();
    private final SortedMap<Integer, Integer> sums = new TreeMap<>();
    private final BetaFrame derived;

    private BetaWalkthrough(ReaperGrids grids, int node, Neighbour peer) {
        this.grids = grids;
        this.peer = peer;
        history = peer.history();
        pair = grids.names().apply(node) + " and " + grids.names().apply(peer.id());
        derived = BetaFrame.of(history, AlgorithmListener.NONE);
    }

    /** {@code nextMeeting} is when the pair's next contact really starts. */
    public static Walkthrough of(ReaperGrids grids, int node, Neighbour peer, OptionalLong nextMeeting) {
        BetaWalkthrough walk = new BetaWalkthrough(grids, node, peer);
        if (walk.derived.isEmpty()) {
            return Walkthrough.empty(
                    CODE, walk.pair + " have not met in any complete frame yet. Step to the next frame.");
        }
        walk.addStage(
                0,
                "Each row is a past frame, with a mark in every slot in which " + walk.pair + " met.",
                false,
                0,
                List.of());
        walk.addStage(1, "A slot's mean is the share of those frames in which they met there.", true, 0, List.of());
        BetaFrame.of(walk.history, walk);
        walk.addBound(nextMeeting);
        return new Walkthrough(walk.pair + grids.currentFrame(), CODE, walk.stages);
    }

    @Override
    public void slotCounted(int slot, int running, boolean crosses, boolean closes) {
        sums.put(slot, running);
        String sum = "Slot " + slot + " adds " + formatMean(history.count(slot)) + ", so the sum is "
                + formatMean(running) + ". ";
        int whole = running / history.frames();
        String sentence = crosses
                ? "That reaches " + whole + ": meeting " + whole + " of a frame is expected by the end of this slot."
                : closes
                        ? "They never met later than this, so this slot closes the beta-frame."
                        : "That is still short of " + (whole + 1) + ".";
        int row = history.frames();
        List<Spot> spots = new ArrayList<>(
                List.of(new Spot(row, slot - 1, Light.WINNER), new Spot(row + 1, slot - 1, Light.WINNER)));
        if (crosses || closes) {
            spots.add(new Spot(row + 2, slot - 1, Light.TAKEN));
        }
        addStage(crosses ? 3 : closes ? 4 : 2, sum + sentence, true, slot, spots);
    }

    private void addStage(int line, String sentence, boolean means, int lastSlot, List<Spot> spots) {
        stages.add(new Walkthrough.Stage(
                sentence, line, List.of(derivation(means, lastSlot).withSpots(spots))));
    }

    private Grid derivation(boolean means, int lastSlot) {
        ReaperGrids.GridBuilder builder = grids.builder().history(history).row("mean");
        for (int slot = 1; means && slot <= grids.settings().framing().slots(); slot++) {
            int count = history.count(slot);
            if (count > 0) {
                builder.cell(
                        slot,
                        formatFloor(count),
                        Focus.ANY,
                        "They met in slot " + slot + " in " + count + " of " + Numbers.count(history.frames(), "frame")
                                + ".");
            }
        }
        builder.row("sum");
        sums.forEach((slot, running) -> builder.cell(
                slot,
                formatFloor(running),
                Focus.ANY,
                "By the end of slot " + slot + " they have met " + formatMean(running) + " times, on average."));
        return builder.row("beta")
                .betas(derived, peer.id(), lastSlot)
                .build("From history to the beta-frame of " + pair, "");
    }

    private void addBound(OptionalLong nextMeeting) {
        if (peer.beta().isEmpty()) {
            addStage(
                    -1,
                    "They meet in only " + Numbers.percent(history.linkProbability())
                            + " of frames, which is below minLinkProbability, so this beta-frame is not used.",
                    true,
                    Integer.MAX_VALUE,
                    List.of());
            return;
        }
        Framing framing = grids.settings().framing();
        long now = grids.now();
        long bound = peer.beta().delayBound(now, framing);
        int present = framing.slotAt(now);
        int due = peer.beta().after(present);
        String promise = "From now, in slot " + present + ", they should meet within " + Times.formatRounded(bound)
                + ": by the end of slot " + due + ". ";
        ReaperGrids.GridBuilder builder =
                grids.builder().row("bound").cell(due, "β", peer.id(), promise).row("real");
        List<Spot> spots = new ArrayList<>();
        for (int ahead = 0; ahead <= framing.slotsUntil(present, due); ahead++) {
            spots.add(new Spot(0, (present + ahead - 1) % framing.slots(), Light.WINDOW));
        }
        String outcome = "In truth they never meet again.";
        if (nextMeeting.isPresent()) {
            long wait = nextMeeting.getAsLong() - now;
            int slot = framing.slotAt(nextMeeting.getAsLong());
            outcome = "In truth their next meeting starts in " + Times.formatRounded(wait) + ", in slot " + slot
                    + (wait >= framing.frameLength() ? " of a later frame" : "") + ": "
                    + Times.formatRounded(Math.abs(bound - wait))
                    + (wait < bound ? " inside the bound." : " too late.");
            builder.cell(slot, wait < bound ? "✓" : "✗", Focus.ANY, outcome);
            spots.add(new Spot(1, slot - 1, Light.WINNER));
        }
        Grid onFrame = builder.build("The delay bound from now, and the next real meeting", "")
                .withSpots(spots);
        stages.add(new Walkthrough.Stage(promise + outcome, 5, List.of(derivation(true, Integer.MAX_VALUE), onFrame)));
    }

    private String formatMean(int count) {
        return Numbers.brief((double) count / history.frames());
    }

    /** Rounded down, so that a sum never looks as if it had reached a number that it has not. */
    private String formatFloor(int count) {
        int tenths = 10 * count / history.frames();
        if (count % history.frames() == 0) {
            return String.valueOf(tenths / 10);
        }
        return tenths >= 100 ? tenths / 10 + "+" : Numbers.fixed(tenths / 10.0, 1);
    }
}
