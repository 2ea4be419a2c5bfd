package org.dtnexplorer.ui.graph;

import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.Optional;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.dtnexplorer.playback.ComparedRun;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.ForkDescriptions;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.RunStatus;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.controls.Glossary;
import org.dtnexplorer.ui.forms.Form;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.units.Numbers;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One protocol: its name and score, its graph, and a line for warnings or the selected packet. */
final class ProtocolPane extends VBox {
    private static final PseudoClass INSPECTED = PseudoClass.getPseudoClass("inspected");

    private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");
    private static final PseudoClass BROKEN = PseudoClass.getPseudoClass("broken");
    private static final double WIDTH_FOR_ONE_LINE = 370;
    private static final double WIDTH_FOR_LARGE_TYPE = 560;
    private static final double WIDTH_FOR_ONE_LARGE_LINE = 900;

    private final Explorer explorer;
    private final int pane;
    private final GraphView graph;
    private final Label delivered = noShrink(label("", "score"));
    private final Label deliveryRatio = noShrink(label("", "share"));
    private final Label cost = Glossary.withTooltip(label("", "cost", "muted"));
    private final Label caption = label("", "caption");
    private final Button inspect = styled(new Button("Inspect"), "small", "danger");
    private final GridPane score = styled(new GridPane(), "pane-score");
    private final HBox buttons;
    private final Optional<String> forkChanges;

    ProtocolPane(Explorer explorer, Palette palette, int pane, PaneActions actions) {
        this.explorer = explorer;
        this.pane = pane;
        graph = new GraphView(explorer, palette, pane);
        String name = explorer.comparison().get().protocols().get(pane).label();
        graph.setAccessibleText("The network under " + name);
        Button settings = iconButton(
                Feather.SLIDERS,
                "Settings of " + name,
                () -> actions.openForm(Form.ofProtocol(explorer.comparison().get(), pane)));
        Button remove = iconButton(Feather.X, "Remove " + name, () -> explorer.removeProtocol(pane));
        ComparedRun run = explorer.comparison().get().panes().get(pane);
        forkChanges = Optional.of(run)
                .filter(ComparedRun::isFork)
                .map(fork ->
                        ForkDescriptions.describe(fork, explorer.comparison().get()));
        remove.setDisable(!run.isFork() && explorer.scenario().protocols().size() == 1);
        Button save = iconButton(Feather.SAVE, "Save this fork as a scenario…", () -> actions.save(pane));
        Controls.setShown(save, run.isFork());
        inspect.setOnAction(event -> explorer.playback
                .snapshot()
                .get()
                .flatMap(snapshot -> snapshot.runs().get(pane).failure())
                .ifPresent(broken -> actions.inspectBreakdown(pane, broken)));
        buttons = new HBox(
                styled(save, "flat"),
                forkButton(actions),
                styled(settings, "flat", "tune"),
                styled(remove, "flat", "remove"));
        HBox title = new HBox(label(name, "pane-title"), spacer(), buttons);
        score.addRow(0, delivered, cost);
        GridPane.setValignment(delivered, VPos.BASELINE);
        Region stripe = styled(
                new Region(),
                "stripe",
                explorer.comparison().get().colourOf(pane).styleClass());
        VBox.setVgrow(graph, Priority.ALWAYS);
        Controls.setShown(caption, false);
        caption.setMaxWidth(Double.MAX_VALUE);
        caption.setWrapText(true);
        Tooltip inFull = new Tooltip();
        inFull.textProperty().bind(caption.textProperty());
        caption.setTooltip(inFull);
        VBox lines = new VBox(styled(title, "pane-header"), score);
        HBox.setHgrow(lines, Priority.ALWAYS);
        deliveryRatio
                .getStyleClass()
                .add("text-" + explorer.comparison().get().colourOf(pane).styleClass());
        getChildren().addAll(stripe, styled(new HBox(lines, deliveryRatio), "scoreboard"), graph, caption);
        widthProperty().subscribe(width -> arrangeScore());
        getStyleClass().add("protocol-pane");
    }

    private MenuButton forkButton(PaneActions actions) {
        MenuButton fork = styled(
                new MenuButton(null, new FontIcon(Feather.GIT_BRANCH)), "flat", "button-icon", "no-arrow", "fork");
        fork.setAccessibleText("What if");
        fork.setTooltip(new Tooltip("What if: fork this run now, into a new pane"));
        fork.getItems().setAll(ForkMenu.items(explorer, () -> pane, actions));
        fork.setDisable(explorer.comparison().get().isFull());
        return fork;
    }

    /**
     * Puts the cost beside the deliveries, or below them in a narrow pane. Presentation mode shows the delivery ratio
     * in place of the buttons.
     */
    void arrangeScore() {
        boolean presenting = explorer.presenting.get();
        boolean narrow = getWidth() < (presenting ? WIDTH_FOR_ONE_LARGE_LINE : WIDTH_FOR_ONE_LINE);
        GridPane.setConstraints(cost, narrow ? 0 : 1, narrow ? 1 : 0, 1, 1, HPos.LEFT, VPos.BASELINE);
        pseudoClassStateChanged(NARROW, getWidth() < WIDTH_FOR_LARGE_TYPE);
        Controls.setShown(buttons, !presenting);
        Controls.setShown(deliveryRatio, presenting);
    }

    boolean hasCaption() {
        return caption.isVisible();
    }

    /** If one pane has a caption, all reserve space for it, so that their graphs stay the same size. */
    void reserveCaptionSpace(boolean keep) {
        caption.setManaged(keep);
    }

    void repaint() {
        graph.repaint();
    }

    void setInspected(boolean inspected) {
        pseudoClassStateChanged(INSPECTED, inspected);
    }

    void display(Snapshot snapshot) {
        RunSnapshot run = snapshot.runs().get(pane);

        long trafficStart = explorer.scenario().world().traffic().start();
        RunStatus score = RunStatus.of(explorer.comparison().get(), snapshot, pane);
        delivered.setText(score.headline());
        cost.setText(score.detail());
        deliveryRatio.setText(
                run.metrics().created() == 0
                        ? ""
                        : Numbers.fixed(100 * run.metrics().deliveryRatio(), 0) + "%");
        String warnings = snapshot.time() < trafficStart
                ? ""
                : String.join(" ", run.overview().warnings());
        Optional<String> damage = explorer.comparison()
                .get()
                .panes()
                .get(pane)
                .recovery()
                .map(recovery -> recovery.damagedAt(snapshot.time()).size())
                .map(count -> count == 0
                        ? "Every node's best routes are as they would be without the faults."
                        : "Damaged, in red: " + Numbers.count(count, "node")
                                + " whose best routes differ from the run without faults.");
        Optional<String> error = run.failure()
                .map(broken -> "Stopped at "
                        + explorer.comparison().get().clock().formatSeconds(broken.time()) + ": " + broken.error());
        pseudoClassStateChanged(BROKEN, error.isPresent());
        caption.setGraphic(error.isPresent() ? inspect : null);
        caption.setText(error.or(() -> run.packet().map(this::describePacket))
                .or(() -> forkChanges)
                .or(() -> damage)
                .orElse(warnings));
        caption.setVisible(!caption.getText().isEmpty());
        repaint();
    }

    private String describePacket(RunSnapshot.PacketDetail detail) {
        Comparison comparison = explorer.comparison().get();
        String path = detail.furthest().stream()
                .flatMap(copy -> copy.path().intStream().mapToObj(comparison::nameOf))
                .collect(Collectors.joining(" › "));
        String fate = switch (detail.fate()) {
            case NOT_YET_CREATED ->
                "is made at " + comparison.clock().formatMinutes(detail.packet().created());
            case HELD -> "is on its way: " + path;
            case DELIVERED ->
                "was delivered "
                        + comparison
                                .clock()
                                .formatMinutes(detail.furthest().orElseThrow().receivedAt()) + ": " + path;
            case EXPIRED -> "expired: " + path;
            case OVERFLOWED -> "was dropped from a full buffer: " + path;
        };
        return detail.packet().id() + " " + fate;
    }
}
