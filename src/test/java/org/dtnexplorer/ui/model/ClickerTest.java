package org.dtnexplorer.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClickerTest extends ModelFixture {
    @Test
    void anAnswerIsRevealedBeforeThePageTurns(@TempDir Path folder) throws IOException, InterruptedException {
        Files.copy(Path.of("samples/paper-example.json"), folder.resolve("net.json"));
        explorer.opener.open(Files.writeString(folder.resolve("mine.json"), """
   { "scenario": "net.json", "steps": [
     { "at": "7h", "say": "First.", "ask": { "question": "Who?", "answer": "next-hop(C, 2, 3)", "at": "9h" } },
     { "say": "Last." }] }"""));
        finishJobs();
        LessonViewModel lessons = explorer.lessons;
        lessons.revealOrTurnPage();
        runUntilAt("9h");
        assertThat(lessons.position().get().orElseThrow().index()).isZero();
        assertThat(lessons.position().get().orElseThrow().answer()).contains("");
        lessons.revealOrTurnPage();
        assertThat(lessons.position().get().orElseThrow().index()).isOne();
    }
}
