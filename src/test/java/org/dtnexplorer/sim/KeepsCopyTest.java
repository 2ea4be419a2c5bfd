package org.dtnexplorer.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BiPredicate;
import org.dtnexplorer.debug.Loss;
import org.dtnexplorer.debug.LossCause;
import org.dtnexplorer.debug.PacketHistory;
import org.dtnexplorer.replay.RunHistories;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Routing;
import org.junit.jupiter.api.Test;

/** A replicating protocol whose senders give up some of their copies. */
class KeepsCopyTest {
    /** Both rules take the names of the sender and the peer. */
    private record Rules(BiPredicate<String, String> forwards, BiPredicate<String, String> keeps) implements Routing {
        @Override
        public boolean replicates() {
            return true;
        }

        @Override
        public Router routerFor(Node node) {
            return new Router() {
                @Override
                public Decision decide(Packet packet, int peer) {
                    return new Decision(forwards.test(node.nameOf(node.id()), node.nameOf(peer)), () -> "by rule");
                }

                @Override
                public boolean keepsCopy(Packet packet, int peer) {
                    return keeps.test(node.nameOf(node.id()), node.nameOf(peer));
                }
            };
        }
    }

    @Test
    void aNodeThatGaveUpItsCopyTakesOneAgainFromAPeerInRange() {
        Net net = new Net().contact("S", "A", 10, 20).contact("S", "A", 30, 60).contact("A", "B", 40, 50);
        Trial trial = net.node("D")
                .packet("p", 0, "S", "D")
                .start(new Rules((from, to) -> true, (from, to) -> from.equals("S")));
        assertThat(trial.at(41.5).held("A")).isEmpty();
        assertThat(trial.at(42.5).held("A")).containsExactly("p");
        assertThat(trial.toEnd().metrics().transmissions()).isEqualTo(3);
    }

    @Test
    void aDeadEndNamesThePeerThatTookTheSendersOwnCopy() {
        Net net = new Net().contact("S", "A", 10, 20).contact("S", "B", 30, 40).contact("S", "D", 50, 60);
        World world =
                net.contact("X", "Y", 90, 100).packet("p", 0, "S", "D", 80).world();
        Routing rules = new Rules((from, to) -> from.equals("S"), (from, to) -> to.equals("A"));
        Loss loss = PacketHistory.of(
                        RunHistories.of(world, rules, 0), world.traffic().packet("p"))
                .loss()
                .orElseThrow();
        assertThat(loss.cause()).isEqualTo(LossCause.DEAD_END);
        assertThat(loss.sentence()).contains("it went to B");
    }
}
