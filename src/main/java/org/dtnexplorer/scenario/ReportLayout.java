package org.dtnexplorer.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The key {@code report}: how a sweep's results are laid out.
 *
 * @param x the swept key along the charts' x axis
 * @param groups the labels of protocols to chart together, by group title; empty for one group of all
 */
public record ReportLayout(Optional<String> x, Map<String, List<String>> groups) {
    static ReportLayout read(Section report, SweepGrid grid) {
        List<String> keys =
                grid.keys().stream().filter(key -> !key.equals(SweepGrid.SEED)).toList();
        Section groups = report.section(ScenarioKeys.REPORT_GROUPS.name());
        Map<String, List<String>> labels = new LinkedHashMap<>();
        groups.keys().forEach(title -> labels.put(title, groups.list(title, label -> label)));
        // Ignore an x key that is no longer swept, so that editing the grid does not break the report.
        return new ReportLayout(
                report.find(ScenarioKeys.REPORT_X)
                        .filter(keys::contains)
                        .or(() -> keys.stream().reduce((earlier, later) -> later)),
                labels);
    }
}
