package org.dtnexplorer.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dtnexplorer.debug.Breakpoint;
import org.dtnexplorer.debug.Trigger;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.EditTarget;
import org.dtnexplorer.playback.ForkDescriptions;
import org.dtnexplorer.playback.Speeds;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.scenario.Bookmark;
import org.dtnexplorer.trace.Pairs;
import org.dtnexplorer.ui.forms.ForkForms;
import org.dtnexplorer.ui.forms.Form;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebuggerViewModelTest extends ModelFixture {
    private final BreakpointsViewModel breakpoints = explorer.debugger.breakpoints;

    @Test
    void playStopsAtABreakpointAndGoesOnFromIt() throws InterruptedException {
        breakpoints.add(new Breakpoint(
                Trigger.CONTACT_STARTED, Map.of(Breakpoint.Filter.NODE, "B", Breakpoint.Filter.PEER, "D")));
        finishJobs();
        playback.speed.set(Speeds.RATES.size() - 1);
        for (String stop : List.of("9h15min", "15h15min")) {
            playback.playing.set(true);
            IntStream.range(0, 5).forEach(tick -> playback.tick(0.25));
            runUntilAt(stop);
            assertThat(breakpoints.status().get()).isEqualTo("REAPER: B meets D.");
        }
    }

    @Test
    void theEventsOfTheLastSelectionAreSteppedThroughBothWays() throws InterruptedException {
        explorer.selection.packet.set(Optional.of(scenario.world().traffic().packet("urgent")));
        assertStep(true, "22h", "B makes urgent");
        assertStep(true, "23h15min0.004s", "B hands urgent to C");
        explorer.selection.link.set(OptionalLong.of(Pairs.of(0, 3)));
        assertStep(false, "22h45min", "A and D part");
        explorer.selection.selectNode(1);
        assertStep(false, "22h", "B makes urgent");
    }

    private void assertStep(boolean forward, String time, String what) throws InterruptedException {
        breakpoints.goToEvent(forward);
        finishJobs();
        runUntilAt(time);
        assertThat(breakpoints.status().get()).isEqualTo("REAPER: " + what + ".");
    }

    @Test
    void bookmarksAreSavedWithTheScenarioAndComeBack(@TempDir Path folder) throws InterruptedException {
        breakpoints.toggleBookmark();
        playback.seek(Times.parse("30h"));
        breakpoints.toggleBookmark();
        explorer.editor.save(folder.resolve("marked.json"), () -> {});
        finishJobs();
        explorer.bookmarks.clear();
        explorer.opener.open(folder.resolve("marked.json"));
        finishJobs();
        runUntilAt("30h");
        breakpoints.goToBookmark(false);
        runUntilAt("6h");
        assertThat(explorer.bookmarks).extracting(Bookmark::name).containsExactly("Bookmark 1", "Bookmark 2");
    }

    @Test
    void aForkKeepsItsOwnChangeWhenTheScenarioChanges() throws InterruptedException {
        playback.seek(Times.parse("20h"));
        Form form = ForkForms.sendPacket(explorer.comparison().get(), explorer.selection, explorer.playback.now(), 0);
        explorer.change(form.target(), document -> form.apply(document, Map.of()));
        finishJobs();
        explorer.change(EditTarget.SCENARIO, document -> document.with("buffer", "1MB"));
        finishJobs();
        Comparison comparison = explorer.comparison().get();
        assertThat(comparison.histories())
                .extracting(
                        RunHistory::label,
                        history -> history.world().bufferSize(),
                        history -> history.world().traffic().packets().size())
                .containsExactly(tuple("REAPER", 1_000_000L, 4), tuple("Fork 1 of REAPER", 1_000_000L, 5));
        assertThat(ForkDescriptions.describe(comparison.panes().get(1), comparison))
                .isEqualTo("What if, at Day 1 20:00: C sends extra1.");
        assertThat(failures).isEmpty();
    }
}
