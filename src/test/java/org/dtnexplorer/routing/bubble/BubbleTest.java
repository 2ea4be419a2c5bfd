package org.dtnexplorer.routing.bubble;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.Trial;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class BubbleTest {
    private static Trial start(Net net, String... more) {
        return net.start("bubble", ArrayUtils.addAll(new String[] {"window", "1000", "familiarAfter", "100"}, more));
    }

    private static List<String> set(Trial trial, String node, String title) {
        return trial.router(node).state(Focus.DEFAULT).stream()
                .filter(view -> view.title().equals(title))
                .flatMap(view -> ((StateView.NodeSet) view).nodes().intStream().mapToObj(trial::name))
                .toList();
    }

    private static List<String> ranks(Trial trial, String node) {
        StateView.Facts facts =
                (StateView.Facts) trial.router(node).state(Focus.DEFAULT).get(0);
        return facts.facts().stream().map(StateView.Fact::value).toList();
    }

    /** Each pair, such as "AB", spends long enough together to be familiar, one pair after another. */
    private static Net friends(String... pairs) {
        Net net = new Net();
        for (int at = 0; at < pairs.length; at++) {
            net.contact(pairs[at].substring(0, 1), pairs[at].substring(1), at * 110, at * 110 + 105);
        }
        return net;
    }

    @Test
    void aPeerBecomesFamiliarTheSnapshotTheirTotalTimeReachesTheThreshold() {
        Trial trial = start(new Net().contact("A", "B", 0, 60).contact("A", "B", 200, 300));
        assertThat(set(trial.at(239), "A", "Familiar set")).isEmpty();
        assertThat(set(trial.at(240), "A", "Familiar set")).containsExactly("B");
        assertThat(set(trial, "A", "Community")).containsExactly("A", "B");
    }

    @Test
    void simpleAdmitsAPeerWhoseFamiliarSetLiesMostlyInside() {
        // Two of X's three familiar peers are in A's community, and one of Y's two.
        Net net = friends("AB", "AC", "XB", "XC", "XE", "YB", "YE")
                .contact("A", "X", 900, 901)
                .contact("A", "Y", 910, 911);
        assertThat(set(start(net).toEnd(), "A", "Community")).containsExactly("A", "B", "C", "X");
        assertThat(set(start(net, "lambda", "0.7").toEnd(), "A", "Community")).containsExactly("A", "B", "C");
        // A's and X's communities then share 3 of 5 nodes.
        assertThat(set(start(net, "gamma", "0.59").toEnd(), "A", "Community")).contains("E");
    }

    @Test
    void kCliqueAdmitsAPeerFamiliarWithEnoughMembersAndThenItsMembers() {
        Net net = friends("AB", "AC", "EB", "XB", "XC", "XE", "YB")
                .contact("A", "X", 900, 901)
                .contact("A", "Y", 910, 911);
        assertThat(set(start(net, "community", "k-clique").toEnd(), "A", "Community"))
                .containsExactly("A", "B", "C", "E", "X");
        assertThat(set(start(net, "community", "k-clique", "k", "4").toEnd(), "A", "Community"))
                .containsExactly("A", "B", "C");
    }

    @Test
    void rankIsDistinctPeersInTheLastWindowOrTheMeanOfAll() {
        Net net = friends("AB")
                .contact("A", "C", 500, 501)
                .contact("A", "C", 600, 601)
                .contact("A", "C", 1500, 1501);
        assertThat(ranks(start(net).at(999), "A")).containsExactly("0.00", "0.00");
        assertThat(ranks(start(net).at(2000), "A")).containsExactly("1.50", "0.50");
        assertThat(ranks(start(net).at(4000), "A")).containsExactly("0.75", "0.25");
        assertThat(ranks(start(net, "centrality", "s-window").at(2000), "A")).containsExactly("1.00", "0.00");
        assertThat(ranks(start(net, "centrality", "s-window").at(3000), "A")).containsExactly("0.00", "0.00");
    }

    @Test
    void aPacketClimbsGloballyEntersTheCommunityAndThenClimbsLocally() {
        Net net = friends("MD", "ND", "NO")
                .contact("H", "X", 400, 401)
                .contact("H", "Y", 410, 411)
                .contact("H", "Z", 420, 421);
        net.contact("S", "T", 1100, 1110).contact("S", "H", 1200, 1210).contact("H", "M", 1300, 1310);
        net.contact("M", "H", 1400, 1410).contact("M", "N", 1500, 1510).packet("p", 1000, "S", "D");
        Trial trial = start(net);
        assertThat(trial.at(1100).reasons("S"))
                .containsExactly(
                        "T ranks no higher: 0 against 0 (Communities: D is in neither; Global rank of T: 0; Global rank of S: 0)");
        assertThat(trial.at(1200).reasons("S"))
                .containsExactly(
                        "H ranks higher: 3 against 0 (Communities: D is in neither; Global rank of H: 3; Global rank of S: 0)");
        assertThat(trial.at(1400).reasons("M"))
                .containsExactly(
                        "only M has D in its community (Community of M: includes D; Community of H: does not include D; Ranks: do not count here)");
        assertThat(trial.toEnd().packetHistory("p")).isEqualTo("HELD S>H>M>N at 1501");
        assertThat(start(net, "replicate", "true").toEnd().held("S")).containsExactly("p");
    }

    @Test
    void theMiddleModeKeepsACopyUntilThePacketEntersTheCommunity() {
        Net net = friends("MD", "ND", "NO").contact("H", "X", 400, 401);
        net.contact("S", "H", 1200, 1210).contact("H", "M", 1300, 1310).contact("M", "N", 1500, 1510);
        net.contact("N", "D", 1600, 1610).packet("p", 1000, "S", "D");
        Trial trial = start(net, "replicate", "until-community");
        assertThat(holders(trial.at(1210))).containsExactly("H", "S");
        assertThat(holders(trial.at(1310))).containsExactly("M", "S");
        assertThat(holders(trial.at(1510))).containsExactly("M", "N", "S");
        assertThat(holders(trial.at(1610))).containsExactly("M", "S");
        assertThat(holders(start(net, "replicate", "true").toEnd())).containsExactly("H", "M", "N", "S");
    }

    private static List<String> holders(Trial trial) {
        return trial.simulation()
                .inspect()
                .holders(trial.packet("p"))
                .intStream()
                .mapToObj(trial::name)
                .toList();
    }

    /** Before the packet is made, A meets 35 peers for 11 to 45 s, and D meets five of them for 1 to 5 s. */
    private static Net learningPeriod() {
        Net net = new Net().contact("X", "Y", 500, 9000);
        IntStream.rangeClosed(1, 35).forEach(peer -> net.contact("A", "n" + peer, 0, 10 + peer));
        IntStream.rangeClosed(1, 5).forEach(peer -> net.contact("D", "n" + peer, 0, peer));
        return net;
    }

    private static List<String> thresholds(Net net, String... settings) {
        Map<String, String> used = Net.routing(net.world(), "bubble", settings).automaticSettings();
        return List.of(used.get("familiarAfter"), used.get("stationFamiliarAfter"));
    }

    @Test
    void theDefaultThresholdsArePercentilesOfAllPairsAndOfTheStationsPairs() {
        assertThat(thresholds(learningPeriod().packet("p", 200, "A", "D"))).containsExactly("43s", "4s");
        assertThat(thresholds(learningPeriod().packet("p", 0, "A", "D"))).containsExactly("1h", "1h");
        Net unmetStation = friends("AB", "BC").contact("A", "D", 500, 510).packet("p", 300, "A", "D");
        assertThat(thresholds(unmetStation)).containsExactly("1min45s", "1min");
    }

    @Test
    void anyToAnyTrafficAndAGivenThresholdTreatAllPairsAlike() {
        Net anyToAny = learningPeriod();
        IntStream.rangeClosed(1, 35).forEach(peer -> anyToAny.packet("p" + peer, 200, "A", "n" + peer));
        assertThat(thresholds(anyToAny)).containsExactly("43s", "43s");
        assertThat(thresholds(learningPeriod().packet("p", 200, "A", "D"), "familiarAfter", "30s"))
                .containsExactly("30s", "30s");
    }

    @Test
    void aStationThatIsMetBrieflyJoinsItsBestVisitorsCommunities() {
        Trial trial =
                learningPeriod().packet("p", 200, "A", "D").start("bubble").at(200);
        assertThat(set(trial, "D", "Familiar set")).containsExactly("n4", "n5");
        assertThat(set(trial, "n4", "Community")).containsExactly("D", "n4");
    }

    @Test
    void itWarnsWhenNoCommunityHoldsTheDestination() {
        Net net = friends("AB", "CE").contact("A", "D", 300, 310).packet("p", 400, "B", "D");
        assertThat(start(net).toEnd().simulation().inspect().overview().warnings())
                .containsExactly("No community holds D, so only global rank guides its packets."
                        + " Set \"Station familiar after\" to less than " + Times.formatRounded(Net.seconds(100))
                        + ".");
        assertThat(start(net, "stationFamiliarAfter", "10")
                        .toEnd()
                        .simulation()
                        .inspect()
                        .overview()
                        .warnings())
                .isEmpty();
    }

    @Test
    void itWarnsOfNoCommunitiesOrASingleOne() {
        Function<Trial, List<String>> warnings =
                trial -> trial.toEnd().simulation().inspect().overview().warnings();
        assertThat(warnings.apply(start(friends("AB", "CD")))).isEmpty();
        assertThat(warnings.apply(start(friends("AB", "BC", "AC"))))
                .singleElement()
                .asString()
                .contains("a single community");
        assertThat(warnings.apply(start(friends("AB"), "familiarAfter", "1h")))
                .singleElement()
                .asString()
                .contains("no communities");
    }
}
