package org.dtnexplorer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dtnexplorer.debug.Conformance;
import org.dtnexplorer.lesson.Lesson;
import org.dtnexplorer.lesson.LessonFile;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import picocli.CommandLine.Command;

@Command(
        name = "check",
        description =
                "Tells whether each protocol is deterministic, rewinds, and is not changed by being looked at. Of a lesson, also whether its figures are the run's.")
final class CheckCommand extends FileCommand {
    @Override
    Report report(Scenario scenario, Console console) {
        Map<String, List<Conformance.Finding>> findings = new LinkedHashMap<>();
        Lane.allOf(scenario).forEach(lane -> findings.put(lane.label(), Conformance.of(lane)));
        ScenarioDocument written = ScenarioDocument.open(file());
        if (LessonFile.isLesson(written)) {
            findings.put(
                    "Lesson",
                    Lesson.of(LessonFile.read(written, scenario)).claims().stream()
                            .map(claim -> new Conformance.Finding(
                                    claim.key() + ": " + claim.figure() + " = " + claim.stated(),
                                    Optional.of("the run gives " + claim.found())
                                            .filter(any -> !claim.holds())))
                            .toList());
        }
        return new Findings(findings);
    }

    private record Findings(Map<String, List<Conformance.Finding>> byLabel) implements Report {
        @Override
        public boolean isComplete() {
            return byLabel.values().stream()
                    .flatMap(List::stream)
                    .allMatch(finding -> finding.problem().isEmpty());
        }

        @Override
        public void print(PrintWriter out) {
            Table table = new Table(false);
            byLabel.forEach((label, findings) -> findings.forEach(finding -> table.row(
                    label,
                    finding.check(),
                    finding.problem().map(problem -> "NO: " + problem).orElse("yes"))));
            table.print(out);
        }

        @Override
        public void write(JsonGenerator json) throws IOException {
            json.writeArrayFieldStart("checks");
            for (Map.Entry<String, List<Conformance.Finding>> protocol : byLabel.entrySet()) {
                for (Conformance.Finding finding : protocol.getValue()) {
                    json.writeStartObject();
                    json.writeStringField("label", protocol.getKey());
                    json.writeStringField("check", finding.check());
                    json.writeStringField("problem", finding.problem().orElse(null));
                    json.writeEndObject();
                }
            }
            json.writeEndArray();
        }
    }
}
