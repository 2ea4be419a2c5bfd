package org.dtnexplorer.routing.base;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;

/** The destination whose table a node shows. */
public record DestinationChoice(List<Destination> destinations, Focus focus, int node) {
    /** The selected destination. The default is the followed packet's, or else the first without this node. */
    public Optional<Destination> chosen() {
        return destinations.stream()
                .min(Comparator.comparing((Destination each) -> each.index() != focus.destination())
                        .thenComparing(each -> !isOfPacket(each))
                        .thenComparing(each -> each.contains(node)));
    }

    public boolean isOfPacket(Destination destination) {
        return focus.packet()
                .filter(packet -> packet.destination().index() == destination.index())
                .isPresent();
    }

    /** Empty if there is nothing to choose. */
    public Optional<StateView> chooser() {
        return chosen().filter(any -> destinations.size() > 1)
                .map(chosen -> new StateView.Chooser(
                        "Destination",
                        StateView.Axis.DESTINATION,
                        destinations.stream()
                                .map(each -> new StateView.Option(each.index(), each.name()))
                                .toList(),
                        chosen.index()));
    }
}
