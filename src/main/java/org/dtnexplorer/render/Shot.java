package org.dtnexplorer.render;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.dtnexplorer.graphics.PictureFile;
import org.dtnexplorer.playback.Gaze;
import org.dtnexplorer.playback.Moment;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.playback.Replay;
import org.dtnexplorer.playback.Speeds;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.scenario.Scenario;

/**
 * Exports a comparison as an image or an animation.
 *
 * @param pane the pane whose router state is shown in the grids
 */
public record Shot(
        Opened opened,
        Set<Subject> subjects,
        Camera camera,
        int pane,
        OptionalInt node,
        Focus focus,
        Optional<Packet> packet) {
    public static final int USUAL_SECONDS = 10;

    public void write(PictureFile file, long at) {
        Replay replay = replay();
        Moment moment = momentAt(replay, at, Speeds.defaultRate(opened.scenario()));
        file.write(new Composition(this, List.of(moment)).picture(moment, false));
    }

    /** Writes an animation of a span of simulation time that plays for {@code seconds}. */
    public void animate(PictureFile file, long from, long until, int seconds) {
        Replay replay = replay();
        long rate = (until - from) / seconds;
        Composition composition =
                new Composition(this, List.of(momentAt(replay, from, rate), momentAt(replay, until, rate)));
        int last = seconds * PictureFile.FRAMES_A_SECOND - 1;
        file.animate(
                last + 1,
                frame -> composition.picture(
                        momentAt(replay, from + Math.round((double) (until - from) * frame / last), rate), true));
    }

    /** The time reached after {@link #USUAL_SECONDS} of playback at the default speed. */
    public static long usualEnd(Scenario scenario, long from) {
        return Math.min(scenario.world().end(), from + USUAL_SECONDS * Speeds.defaultRate(scenario));
    }

    private Replay replay() {
        return new Replay(opened.lanes(), opened.scenario().framing());
    }

    private Moment momentAt(Replay replay, long time, long rate) {
        replay.seek(time);
        return replay.moment(new Gaze(node, focus, packet, Speeds.trailAt(rate), Optional.empty()));
    }
}
