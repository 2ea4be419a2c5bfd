package org.dtnexplorer.ui.study;

import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.rigid;
import static org.dtnexplorer.ui.controls.Controls.scrolling;
import static org.dtnexplorer.ui.controls.Controls.show;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.List;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.routing.reaper.Framing;
import org.dtnexplorer.routing.reaper.study.Walk;
import org.dtnexplorer.scenario.Topic;
import org.dtnexplorer.study.Finding;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.controls.Glossary;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.inspector.CardContext;
import org.dtnexplorer.ui.inspector.Cards;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Studying;
import org.dtnexplorer.units.Numbers;
import org.kordamp.ikonli.feather.Feather;

/** A walk-through: the grids, beside an explanation and the pseudocode with its current line marked. */
final class WalkPage extends HBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final Explorer explorer;
    private final Studying studying;
    private final Cards cards;
    private final ScrollPane grids;
    private final Label count = rigid(label("", "muted", "small-text"));
    private final Label narration = Glossary.explaining(paragraph("", "narration"));
    private final VBox code = styled(new VBox(), "code");
    private final Button first;
    private final Button back;
    private final Button next = styled(new Button("Next"), "small", "accent");
    private final Button last;
    private final Picker exchanges;
    private final VBox meeting;
    private final Slider slider = new Slider(0, 1, 0);
    private final Label deadline = label("");
    private final Label aboutPlan = label("", "muted", "small-text");
    private final VBox lookup = styled(new VBox(deadline, slider, aboutPlan), "state-card");
    private List<String> shownCode = List.of();

    WalkPage(CardContext context) {
        explorer = context.explorer();
        studying = explorer.studying;
        cards = new Cards(context);
        first = stepButton("walk-first", Feather.CHEVRONS_LEFT, "First step", () -> studying.goTo(0));
        back = stepButton("walk-back", Feather.CHEVRON_LEFT, "Previous step (comma)", () -> studying.step(-1));
        last = stepButton("walk-last", Feather.CHEVRONS_RIGHT, "Last step", () -> studying.goTo(Integer.MAX_VALUE));

        exchanges = styled(new Picker("s-frame", studying.exchange::set), "small");
        exchanges.setId("exchange");
        exchanges.setMaxWidth(Double.MAX_VALUE);
        meeting = styled(
                new VBox(
                        styled(
                                new HBox(meetingButton("Previous meeting", false), meetingButton("Next meeting", true)),
                                "entry"),
                        exchanges),
                "state-card");
        slider.setId("deadline");
        slider.setAccessibleText("Deadline");
        slider.setBlockIncrement(1);
        slider.valueProperty().subscribe((before, value) -> studying.budget.set(Math.round(value.floatValue())));
        next.setId("walk-next");
        next.setTooltip(new Tooltip("Next step (full stop)"));
        next.setOnAction(event -> studying.step(1));
        grids = scrolling(styled(new VBox(cards), "page"));
        VBox main = new VBox(styled(lookup, "page"), grids);
        VBox.setVgrow(grids, Priority.ALWAYS);
        HBox.setHgrow(main, Priority.ALWAYS);
        HBox stepper = styled(new HBox(first, back, rigid(next), last, spacer(), count), "entry", "stepper");
        getChildren()
                .addAll(
                        main,
                        styled(
                                scrolling(styled(
                                        new VBox(meeting, stepper, styled(new VBox(narration), "narration-room"), code),
                                        "page")),
                                "side"));
        studying.position().subscribe(this::display);
    }

    private static Button stepButton(String id, Feather icon, String name, Runnable action) {
        Button button = styled(iconButton(icon, name, action), "small");
        button.setId(id);
        return button;
    }

    private Button meetingButton(String name, boolean forward) {
        Button button = styled(new Button(name), "small");
        button.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(button, Priority.ALWAYS);
        button.setOnAction(event -> studying.goToMeeting(forward));
        return button;
    }

    void display(Topic topic, Finding.Steps steps, long now) {
        Opened opened = explorer.opened().get();
        show(meeting, topic == Topic.MEETING);
        show(lookup, topic == Topic.LOOKUP);
        show(exchanges, !steps.exchanges().isEmpty());
        exchanges.display(
                steps.exchanges().stream()
                        .map(each -> opened.nameOf(each.sender()) + " to " + opened.nameOf(each.receiver()) + ", "
                                + opened.clock().toMinute(each.time()))
                        .toList(),
                steps.chosen());
        Framing framing = studying.settings().framing();
        aboutPlan.setText(
                steps.planBreaksOff()
                        ? "The path stops at "
                                + opened.nameOf(steps.plan()
                                        .get(steps.plan().size() - 1)
                                        .to()) + ", which no longer has the route that it offered."
                        : steps.plan().isEmpty() ? "" : "The arrows on the graph are the planned path.");
        int budget = studying.budget.get();
        slider.setMax(Math.max(budget, 2 * framing.slots()));
        if (Math.round(slider.getValue()) != budget) {
            slider.setValue(budget);
        }
        deadline.setText("Drag the deadline: " + opened.clock().toMinute(framing.slotEnd(now, budget)) + ", "
                + Numbers.count(budget, "slot") + " after this one");
    }

    private void display(Studying.Position position) {
        Walk.Stage stage = position.stage();
        cards.display(stage.grids());
        if (!stage.sentence().equals(narration.getText())) {
            Platform.runLater(this::scrollToStep);
        }
        narration.setText(stage.sentence());
        count.setText((position.index() + 1) + " of " + position.walk().stages().size());
        List.of(first, back).forEach(button -> button.setDisable(position.index() == 0));
        List.of(next, last).forEach(button -> button.setDisable(position.isLast()));
        if (!shownCode.equals(position.walk().code())) {
            shownCode = position.walk().code();
            code.getChildren().setAll(shownCode.stream().map(WalkPage::codeLine).toList());
        }
        for (int line = 0; line < shownCode.size(); line++) {
            code.getChildren().get(line).pseudoClassStateChanged(CURRENT, line == stage.line());
        }
    }

    /** Long frames do not fit, so scroll to the cell that this step is about. */
    private void scrollToStep() {
        grids.applyCss();
        grids.layout();
        cards.pointedAt().ifPresent(cell -> Controls.reveal(grids, cell));
    }

    private static Label codeLine(String text) {
        Label line = paragraph(text, "code-line");
        line.setMaxWidth(Double.MAX_VALUE);
        return line;
    }
}
