package org.dtnexplorer.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.dtnexplorer.experiment.SeedComparison.ProtocolPair;
import org.dtnexplorer.sim.Metric;

/** Where the mean deliveries of two rivals cross, and their order above that punctuality, the leader first. */
public record Crossing(double punctuality, double delivery, ProtocolPair orderAbove) {
    /**
     * Present only if there are two rivals, each clearly leads somewhere, and the clear lead changes sides once. It
     * waits for all seeds, because the first few often show a crossing that the rest take back.
     */
    public static Optional<Crossing> of(SortedMap<Double, SeedComparison> curve) {
        List<String> rivals = curve.isEmpty()
                ? List.of()
                : curve.values().iterator().next().sweep().rivals();
        boolean complete = curve.values().stream()
                .allMatch(point -> point.seeds().size() == point.sweep().range().size());
        if (rivals.size() != 2 || !complete) {
            return Optional.empty();
        }
        ProtocolPair pair = new ProtocolPair(rivals.get(0), rivals.get(1));
        List<LeadAt> leads =
                curve.entrySet().stream().map(point -> LeadAt.of(point, pair)).toList();
        List<LeadAt> clear =
                leads.stream().filter(point -> point.lead.excludesZero()).toList();
        List<Integer> changes = signChanges(clear);
        if (changes.size() != 1) {
            return Optional.empty();
        }
        LeadAt above = clear.get(changes.get(0));
        List<LeadAt> between = leads.subList(leads.indexOf(clear.get(changes.get(0) - 1)), leads.indexOf(above) + 1);
        List<Integer> crossings = signChanges(between);
        int middle = crossings.get(crossings.size() / 2);
        LeadAt left = between.get(middle - 1);
        LeadAt right = between.get(middle);
        double share = left.lead.mean() / (left.lead.mean() - right.lead.mean());
        return Optional.of(new Crossing(
                left.punctuality + share * (right.punctuality - left.punctuality),
                left.delivery + share * (right.delivery - left.delivery),
                above.firstLeads() ? pair : pair.reversed()));
    }

    /** The indices of the leads whose leader differs from that of the point before. */
    private static List<Integer> signChanges(List<LeadAt> leads) {
        return IntStream.range(1, leads.size())
                .filter(at -> leads.get(at).firstLeads() != leads.get(at - 1).firstLeads())
                .boxed()
                .toList();
    }

    /** The first rival's delivery and lead at one punctuality. */
    private record LeadAt(double punctuality, double delivery, Estimate lead) {
        static LeadAt of(Map.Entry<Double, SeedComparison> point, ProtocolPair pair) {
            SeedComparison comparison = point.getValue();
            return new LeadAt(
                    point.getKey(),
                    comparison.estimate(pair.first(), Metric.DELIVERY).mean(),
                    comparison.difference(pair, Metric.DELIVERY));
        }

        boolean firstLeads() {
            return lead.mean() > 0;
        }
    }
}
