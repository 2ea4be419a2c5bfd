package org.dtnexplorer.experiment;

import java.util.Optional;
import org.dtnexplorer.experiment.SeedComparison.ProtocolPair;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.units.Numbers;

/**
 * Which of the two best rivals delivers more, in plain words.
 *
 * @param winner empty if there is no clear difference
 * @param brief one short sentence, for a bar
 */
public record Verdict(Optional<String> winner, String brief, String text) {
    public static Verdict of(SeedComparison comparison) {
        if (comparison.seeds().isEmpty()) {
            return undecided("No verdict", "There is no verdict, because no run has finished.");
        }
        if (comparison.estimate(comparison.sweep().floor(), Metric.CREATED).mean() == 0) {
            return undecided("No verdict: no packets", "There is no verdict, because no packets are made.");
        }
        ProtocolPair pair = comparison.bestTwo();
        Verdict delivery = ofDelivery(comparison, pair);
        return new Verdict(delivery.winner, delivery.brief, delivery.text + cost(comparison, pair));
    }

    private static Verdict ofDelivery(SeedComparison comparison, ProtocolPair pair) {
        int seeds = comparison.seeds().size();
        boolean several = comparison.sweep().rivals().size() > 2;
        String over = "Over " + Numbers.count(seeds, "seed");
        String unclear = over + " there is no clear difference";
        String between = unclear + " between " + (several ? "the best two, " : "") + pair.first() + " and "
                + pair.second() + ": ";
        String briefUnclear = unclear + (several ? " at the top" : "");
        long ahead = comparison.seedsAhead(pair);
        if (ahead == 0) {
            return undecided(
                    briefUnclear, between + "they deliver the same" + (seeds > 1 ? " under every seed." : "."));
        }
        Estimate lead = comparison.difference(pair, Metric.DELIVERY);
        String than = " than " + pair.second() + (several ? ", the next best" : "");
        boolean fixed = comparison.seedChangesNothing();
        String more = pair.first() + " delivers " + amount(lead, Metric.DELIVERY, fixed) + " points more";
        String leads = pair.first() + " leads "
                + (comparison.boundOf(pair.second()).isPresent() ? pair.second() + " " : "") + "by "
                + amount(lead, Metric.DELIVERY, fixed) + " points";
        if (fixed) {
            return new Verdict(
                    Optional.of(pair.first()),
                    "Under every seed " + leads,
                    "The seed changes nothing here, so this is a single result: " + more + than + ".");
        }
        if (seeds == 1) {
            return undecided(briefUnclear, between + more + ", but one seed cannot tell that from chance.");
        }
        if (!lead.excludesZero()) {
            return undecided(briefUnclear, between + more + ", which may be chance.");
        }
        return new Verdict(
                Optional.of(pair.first()),
                over + " " + leads,
                over + " " + more + than + ", and leads in " + (ahead == seeds ? "all" : Numbers.grouped(ahead))
                        + " of them.");
    }

    /** A second sentence, if one of the two clearly sends less. */
    private static String cost(SeedComparison comparison, ProtocolPair pair) {
        ProtocolPair dearerFirst =
                comparison.difference(pair, Metric.TX_PER_PACKET).mean() > 0 ? pair : pair.reversed();
        Estimate extra = comparison.difference(dearerFirst, Metric.TX_PER_PACKET);
        return extra.excludesZero()
                ? " " + dearerFirst.second() + " makes "
                        + amount(extra, Metric.TX_PER_PACKET, comparison.seedChangesNothing())
                        + " fewer transmissions for each packet."
                : "";
    }

    private static String amount(Estimate estimate, Metric metric, boolean exact) {
        return Estimate.format(metric, estimate.mean())
                + (exact || estimate.count() < 2 ? "" : " ± " + Estimate.format(metric, estimate.margin()));
    }

    private static Verdict undecided(String brief, String text) {
        return new Verdict(Optional.empty(), brief, text);
    }
}
