package org.dtnexplorer.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Routing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RouterFailureTest {
    private static final Decision KEEP = Decision.keep(() -> "");

    private static Trial start(Routing routing) {
        return new Net()
                .contact("A", "B", 10, 20)
                .contact("B", "C", 30, 40)
                .packet("p", 0, "B", "C")
                .start(routing);
    }

    private static String blamedNode(Routing routing) {
        Trial trial = start(routing);
        return trial.name(trial.simulation()
                .advanceTo(trial.world().end())
                .failure()
                .orElseThrow()
                .node());
    }

    @Test
    void aProtocolThatWakesWithoutEndIsStopped() {
        Trial trial = new Net().contact("A", "B", 10, 1_000_000).start(node -> new Router() {
            @Override
            public void contactStarted(int peer) {
                wake();
            }

            @Override
            public void wake() {
                node.wakeAt(node.now() + 1);
            }

            @Override
            public Decision decide(Packet packet, int peer) {
                return KEEP;
            }
        });
        assertThat(trial.simulation().advanceTo(Net.seconds(13)).failure())
                .hasValueSatisfying(failure -> assertThat(failure.error()).contains("woken", "the limit"));
    }

    @Test
    void anExceptionOutsideTheRoutersIsNotTheirFailure() {
        Trial trial = start(node -> (packet, peer) -> KEEP);
        RuntimeException bug = new IllegalStateException();
        trial.simulation().setObserver(new SimulationObserver() {
            @Override
            public void onEvent(EventKind kind, int node, int peer, Packet packet) {
                if (kind == EventKind.CONTACT_ENDED) {
                    throw bug;
                }
            }
        });
        assertThatThrownBy(() -> trial.simulation().advanceTo(trial.world().end()))
                .isSameAs(bug);
        assertThat(trial.simulation().failure()).isEmpty();
    }

    @Test
    void aCancellationInARouterIsNotItsFailure() {
        Trial trial = start(node -> (packet, peer) -> {
            throw new CancellationException();
        });
        assertThatThrownBy(() -> trial.simulation().advanceTo(trial.world().end()))
                .isInstanceOf(CancellationException.class);
        assertThat(trial.simulation().failure()).isEmpty();
    }

    @Test
    void aRouterThatDecidesNothingIsBlamed() {
        assertThat(blamedNode(node -> (packet, peer) -> null)).isEqualTo("B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B"})
    void aMessageThatThrowsIsBlamedOnItsSender(String sender) {
        assertThat(blamedNode(node -> new Router() {
                    @Override
                    public Decision decide(Packet packet, int peer) {
                        return KEEP;
                    }

                    @Override
                    public Message greeting(int peer) {
                        return node.nameOf(node.id()).equals(sender)
                                ? () -> {
                                    throw new IllegalStateException();
                                }
                                : null;
                    }
                }))
                .isEqualTo(sender);
    }
}
