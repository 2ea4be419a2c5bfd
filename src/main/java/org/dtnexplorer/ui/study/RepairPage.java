package org.dtnexplorer.ui.study;

import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.link;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.scrollPane;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.EditTarget;
import org.dtnexplorer.playback.ForkDescriptions;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.study.InvariantStatus;
import org.dtnexplorer.scenario.FaultType;
import org.dtnexplorer.sim.Fault;
import org.dtnexplorer.sim.NoteLog;
import org.dtnexplorer.study.StudyResult;
import org.dtnexplorer.ui.forms.FaultForms;
import org.dtnexplorer.ui.forms.Form;
import org.dtnexplorer.ui.inspector.CardContext;
import org.dtnexplorer.ui.inspector.StateCards;
import org.dtnexplorer.ui.model.Explorer;
import org.kordamp.ikonli.feather.Feather;

/** REAPER's self-stabilization: guards, invariants, faults with their outcomes, and the repair log. */
final class RepairPage extends HBox {
    private static final PseudoClass FAILING = PseudoClass.getPseudoClass("failing");
    private static final int LOG_LINES = 30;
    private static final int MAX_NODES_SHOWN = 3;
    private static final List<String> GUARDS = List.of(
            "No cell is impossible. If not, action 1 (at a destination) or 2 resets the t-frame.",
            "Each cell matches a stored s-frame, a beta slot and the order. If not, action 3 resets that next hop.",
            "No peer's next s-frame (action 4) is worse. If not, action 5 quarantines it before action 6 takes it in.");

    private final CardContext context;
    private final Explorer explorer;
    private final StateCards table;
    private final List<Label> guards = new ArrayList<>();
    private final List<FlowPane> failingAt = new ArrayList<>();
    private final FlowPane invariants = styled(new FlowPane(), "links");
    private final VBox faults = styled(new VBox(), "state-card");
    private final VBox log = styled(new VBox(), "state-card", "log");
    private final Label guardsTitle = label("", "card-title");
    private Consumer<FaultType> addFault = type -> {};
    private final Consumer<Form> openForm;
    private List<Object> shownHealth = List.of();
    private List<Object> shownLog = List.of();

    RepairPage(CardContext context, Consumer<Form> openForm) {
        this.context = context;
        this.openForm = openForm;
        explorer = context.explorer();
        table = new StateCards(context);
        VBox lights = styled(new VBox(guardsTitle), "guards");
        for (String rule : GUARDS) {
            Label light = noShrink(label("", "light", "guard"));
            FlowPane nodes = styled(new FlowPane(), "links", "small-text");
            guards.add(light);
            failingAt.add(nodes);
            lights.getChildren()
                    .add(styled(
                            new VBox(styled(new HBox(light, nodes), "entry"), paragraph(rule, "muted", "small-text")),
                            "state-card"));
            HBox.setHgrow(nodes, Priority.ALWAYS);
        }
        VBox settled = styled(
                new VBox(
                        label("Invariants of the network", "card-title"),
                        invariants,
                        paragraph(
                                "H.1: every guard holds at every node. H.2: all 1-hop routes are known too. H.3: all 2-hop routes, and so on.",
                                "muted",
                                "small-text")),
                "state-card");
        MenuButton inject = noShrink(styled(new MenuButton("Add a fault now"), "small"));
        inject.setId("add-fault");
        for (FaultType type : FaultType.values()) {
            MenuItem item = new MenuItem(type.title() + "…");
            item.setOnAction(event -> {
                explorer.playback.playing.set(false);
                addFault.accept(type);
            });
            inject.getItems().add(item);
        }
        HBox faultsTitle = styled(new HBox(label("Faults", "card-title"), spacer(), inject), "entry");
        ScrollPane main =
                scrollPane(styled(new VBox(styled(new VBox(faultsTitle, faults), "state-card"), table, log), "page"));
        HBox.setHgrow(main, Priority.ALWAYS);
        getChildren().addAll(main, styled(scrollPane(styled(new VBox(lights, settled), "page")), "side"));
    }

    void display(StudyResult.Repairs found, Snapshot snapshot, int node, List<StateView> state) {
        Comparison comparison = explorer.comparison().get();
        int pane = snapshot.request().query().orElseThrow().pane();
        table.display(List.of(found.table()));
        addFault = type -> openForm.accept(FaultForms.of(
                type,
                comparison.panes().get(pane).scenario(),
                new EditTarget(pane, false),
                snapshot.time(),
                node,
                AxisPicker.chooser(state, StateView.Axis.PEER)
                        .map(StateView.Chooser::chosen)
                        .orElse(node == 0 ? 1 : 0),
                comparison
                        .histories()
                        .get(pane)
                        .world()
                        .traffic()
                        .destinations()
                        .get(AxisPicker.chooser(state, StateView.Axis.DESTINATION)
                                .map(StateView.Chooser::chosen)
                                .orElse(0))
                        .name(),
                found.table().presentColumn() + 1));
        List<Object> health = List.of(found.health(), node, comparison, pane);
        if (!health.equals(shownHealth)) {
            shownHealth = health;
            guardsTitle.setText("Guards at " + comparison.nameOf(node));
            displayHealth(found.health(), node);
            displayFaults(comparison, pane);
        }
        List<NoteLog.LoggedNote> entries = found.log().stream().limit(LOG_LINES).toList();
        if (!List.of(entries).equals(shownLog)) {
            shownLog = List.of(entries);
            displayLog(entries, comparison);
        }
    }

    private void displayHealth(InvariantStatus health, int node) {
        for (int guard = 0; guard < guards.size(); guard++) {
            IntList failing = health.failing().get(guard);
            setLight(guards.get(guard), "C." + (guard + 1), !failing.contains(node));
            List<Node> where = failingAt.get(guard).getChildren();
            where.clear();
            where.add(label(
                    failing.isEmpty() ? "holds everywhere" : failing.contains(node) ? "fails at" : "holds here, not at",
                    "muted"));
            failing.intStream().limit(MAX_NODES_SHOWN).forEach(each -> where.add(context.nodeLink(each)));
            if (failing.size() > MAX_NODES_SHOWN) {
                where.add(label("+" + (failing.size() - MAX_NODES_SHOWN), "muted"));
            }
        }
        invariants.getChildren().clear();
        for (int level = 1; level <= health.maxHops() + 1; level++) {
            Label light = label("", "light", "invariant");
            setLight(light, "H." + level, level <= health.invariants());
            invariants.getChildren().add(light);
        }
    }

    private static void setLight(Label light, String name, boolean holds) {
        light.setText(name + (holds ? " ✓" : " ✗"));
        light.pseudoClassStateChanged(FAILING, !holds);
    }

    private void displayFaults(Comparison comparison, int pane) {
        List<Fault> all = comparison.panes().get(pane).scenario().faults();
        faults.getChildren().clear();
        if (all.isEmpty()) {
            faults.getChildren()
                    .add(paragraph(
                            "None. Add one, then step or play to watch the damage spread and heal. Where meetings differ from frame to frame, C.3 fails now and then even so: news of a worse route has yet to arrive.",
                            "muted"));
        }
        for (int index : IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingLong(at -> all.get(at).at()))
                .toList()) {
            Fault fault = all.get(index);
            Hyperlink when = link(ForkDescriptions.describe(fault, comparison), () -> {
                explorer.selection.selectNode(fault.node());
                explorer.playback.seek(fault.at());
            });
            String outcome = comparison
                    .panes()
                    .get(pane)
                    .recovery()
                    .map(recovery -> recovery.outcome(fault).text())
                    .orElse("");
            Button remove = styled(
                    iconButton(
                            Feather.X,
                            "Remove this fault",
                            () -> explorer.change(
                                    index < comparison.scenario().faults().size()
                                            ? EditTarget.SCENARIO
                                            : new EditTarget(pane, false),
                                    document -> document.withoutEntry("faults", index))),
                    "flat",
                    "small");
            VBox text = new VBox(when, label(StringUtils.capitalize(outcome), "muted", "small-text", "outcome"));
            faults.getChildren().add(styled(new HBox(text, spacer(), remove), "entry"));
        }
    }

    private void displayLog(List<NoteLog.LoggedNote> entries, Comparison comparison) {
        log.getChildren().setAll(label("Repairs, newest first", "card-title"));
        if (entries.isEmpty()) {
            log.getChildren().add(label("None so far.", "muted"));
        }
        for (NoteLog.LoggedNote entry : entries) {
            log.getChildren()
                    .add(styled(
                            new HBox(
                                    noShrink(label(comparison.clock().formatMinutes(entry.time()), "muted")),
                                    noShrink(context.nodeLink(entry.node())),
                                    paragraph(
                                            entry.note()
                                                    .text(comparison
                                                            .scenario()
                                                            .trace()
                                                            .names()),
                                            "repair")),
                            "entry",
                            "small-text"));
        }
    }
}
