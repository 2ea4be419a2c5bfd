package org.dtnexplorer.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dtnexplorer.lesson.Lesson;
import org.dtnexplorer.lesson.LessonFile;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LessonViewModelTest extends ModelFixture {
    static List<Sample> course() {
        return LessonFile.COURSE;
    }

    private LessonViewModel.LessonPosition place() {
        return explorer.lessons.position().get().orElseThrow();
    }

    private void runUntilAt(long time) throws InterruptedException {
        runUntilAt(Times.format(time));
    }

    @ParameterizedTest
    @MethodSource("course")
    void aLessonPlaysToItsEndAndItsFiguresAreTheRuns(Sample sample) throws InterruptedException {
        explorer.opener.openLesson(() -> LessonFile.of(sample));
        finishJobs();
        assertThat(failures).isEmpty();
        Lesson lesson = place().lesson();
        assertThat(lesson.expectedValues())
                .isNotEmpty()
                .filteredOn(claim -> !claim.matches())
                .isEmpty();
        assertThat(lesson.pages()).anyMatch(page -> page.quiz().isPresent());
        for (Lesson.LessonPage page : lesson.pages()) {
            assertThat(place().page()).isEqualTo(page);
            runUntilAt(page.setup().view().at());
            while (playback.playing().get()) {
                playback.tick(1);
                runUntilAt(playback.targetTime());
            }
            assertThat(explorer.current.scenario().document())
                    .isEqualTo(page.setup().scenario().document());
            assertThat(playback.now()).isEqualTo(page.setup().until());
            assertThat(explorer.study.topic().get())
                    .isEqualTo(page.setup().view().study());
            if (page.quiz().isPresent()) {
                Lesson.Quiz quiz = page.quiz().get();
                assertThat(quiz.choices().stream().filter(quiz::accepts))
                        .hasSize(Math.min(1, quiz.choices().size()));
                explorer.lessons.answer(quiz.answer());
                runUntilAt(quiz.revealAt());
            }
            explorer.lessons.turnPage(1);
            finishJobs();
        }
        assertThat(place().isLast()).isTrue();
        assertThat(failures).isEmpty();
    }

    /** A bare number may only name a slot or a guard. */
    @ParameterizedTest
    @MethodSource("course")
    void noFigureOfALessonGoesUnchecked(Sample sample) throws IOException {
        JsonNode lesson = new ObjectMapper()
                .readTree(
                        Path.of("samples", Keywords.of(sample) + ".lesson.json").toFile());
        assertThat(Stream.of("say", "question", "then")
                        .flatMap(key -> lesson.findValuesAsText(key).stream())
                        .map(text -> text.replaceAll("\\{[^{}]* = [^{}]*}|slot \\d+|C\\.\\d", "")))
                .noneMatch(rest -> rest.matches(".*[\\d{}].*"));
        assertThat(lesson.findValuesAsText("answer")).allMatch(answer -> answer.contains(") = "));
    }

    @Test
    void aTeachersOwnLessonOpensAndEndsWhenItsScenarioIsChanged(@TempDir Path folder)
            throws IOException, InterruptedException {
        Files.copy(Path.of("samples/paper-example.json"), folder.resolve("net.json"));
        explorer.opener.open(Files.writeString(folder.resolve("mine.json"), """
   { "scenario": "net.json", "steps": [{ "at": "9h", "say": "Next hop {next-hop(C, 2, 3) = A}.",
     "ask": { "question": "Beta slots?", "answer": "beta(A, D)" } }] }"""));
        finishJobs();
        assertThat(place().page().text()).isEqualTo("Next hop B.");
        assertThat(Stream.of("Two and five", "2,5", "5, 2", "25", "2")
                        .map(place().page().quiz().orElseThrow()::accepts))
                .containsExactly(true, true, false, false, false);
        assertThat(explorer.editor.draft().get().file()).isEmpty();
        explorer.editor.edit(document -> document.with("seed", "2"));
        finishJobs();
        assertThat(explorer.lessons.position().get()).isEmpty();
    }

    @Test
    void aStepShowsTheKeysThatItSetsAndTheNextStepGoesBack(@TempDir Path folder)
            throws IOException, InterruptedException {
        Files.copy(Path.of("samples/paper-example.json"), folder.resolve("net.json"));
        explorer.opener.open(Files.writeString(folder.resolve("mine.json"), """
   { "scenario": "net.json", "steps": [
     { "set": { "protocols[0].label": "Mine", "seed": 7 }, "say": "{lead(Mine, Mine, 1..2)}" }, { "say": "Back." }] }"""));
        finishJobs();
        assertThat(place().page().text()).isEqualTo("0.0\u00a0±\u00a00.0");
        assertThat(explorer.current.scenario().world().seed()).isEqualTo(7);
        assertThat(explorer.editor.draft().get().isModified()).isFalse();
        explorer.lessons.turnPage(1);
        finishJobs();
        assertThat(place().page().text()).isEqualTo("Back.");
        assertThat(explorer.current.scenario().world().seed()).isEqualTo(1);

        explorer.opener.open(Files.writeString(folder.resolve("wrong.json"), """
   { "scenario": "net.json", "steps": [{ "set": { "sead": 7 }, "say": "" }] }"""));
        finishJobs();
        assertThat(failures).singleElement().asString().contains("wrong.json", "steps[0].set", "did you mean \"seed\"");
    }

    @Test
    void quietNightsAreHurriedThroughOnlyWhenAsked() throws InterruptedException {
        explorer.opener.open(Sample.CAMPUS);
        finishJobs();
        playback.seek(Times.HOUR);
        runUntilAt("1h");
        playback.play();
        playback.tick(0.25);
        runUntilAt("1h30s");
        playback.setSkipQuiet(true);
        playback.tick(0.25);
        assertThat(playback.targetTime()).isEqualTo(Times.parse("1h30s") + 7 * Times.HOUR / 8);
        playback.seek(10 * Times.HOUR);
        runUntilAt("10h");
        playback.tick(0.25);
        assertThat(playback.targetTime()).isEqualTo(Times.parse("10h30s"));
    }
}
