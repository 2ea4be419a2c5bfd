package org.dtnexplorer.ui.study;

import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.scrollPane;
import static org.dtnexplorer.ui.controls.Controls.setShown;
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
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.routing.reaper.Framing;
import org.dtnexplorer.routing.reaper.study.Walkthrough;
import org.dtnexplorer.scenario.StudyTopic;
import org.dtnexplorer.study.StudyResult;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.controls.Glossary;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.inspector.CardContext;
import org.dtnexplorer.ui.inspector.StateCards;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.StudyViewModel;
import org.dtnexplorer.units.Numbers;
import org.kordamp.ikonli.feather.Feather;

/** A walk-through: the grids, beside an explanation and the pseudocode with its current line marked. */
final class WalkthroughPage extends HBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final Explorer explorer;
    private final StudyViewModel study;
    private final StateCards cards;
    private final ScrollPane grids;
    private final Label count = noShrink(label("", "muted", "small-text"));
    private final Label narration = Glossary.withTooltip(paragraph("", "narration"));
    private final VBox code = styled(new VBox(), "code");
    private final Button first;
    private final Button back;
    private final Button next = styled(new Button("Next"), "small", "accent");
    private final Button last;
    private final Picker exchanges;
    private final VBox meeting;
    private final Slider slider = new Slider(0, 1, 0);
    private final Label deadline = label("");
    private final Label planNote = label("", "muted", "small-text");
    private final VBox lookup = styled(new VBox(deadline, slider, planNote), "state-card");
    private List<String> shownCode = List.of();

    WalkthroughPage(CardContext context) {
        explorer = context.explorer();
        study = explorer.study;
        cards = new StateCards(context);
        first = stepButton("walk-first", Feather.CHEVRONS_LEFT, "First step", () -> study.goTo(0));
        back = stepButton("walk-back", Feather.CHEVRON_LEFT, "Previous step (comma)", () -> study.step(-1));
        last = stepButton("walk-last", Feather.CHEVRONS_RIGHT, "Last step", () -> study.goTo(Integer.MAX_VALUE));

        exchanges = styled(new Picker("s-frame", study.exchange::set), "small");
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
        slider.valueProperty().subscribe((before, value) -> study.slotBudget.set(Math.round(value.floatValue())));
        next.setId("walk-next");
        next.setTooltip(new Tooltip("Next step (full stop)"));
        next.setOnAction(event -> study.step(1));
        grids = scrollPane(styled(new VBox(cards), "page"));
        VBox main = new VBox(styled(lookup, "page"), grids);
        VBox.setVgrow(grids, Priority.ALWAYS);
        HBox.setHgrow(main, Priority.ALWAYS);
        HBox stepper = styled(new HBox(first, back, noShrink(next), last, spacer(), count), "entry", "stepper");
        getChildren()
                .addAll(
                        main,
                        styled(
                                scrollPane(styled(
                                        new VBox(meeting, stepper, styled(new VBox(narration), "narration-room"), code),
                                        "page")),
                                "side"));
        study.position().subscribe(this::display);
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
        button.setOnAction(event -> study.goToMeeting(forward));
        return button;
    }

    void display(StudyTopic topic, StudyResult.Steps steps, long now) {
        Comparison comparison = explorer.comparison().get();
        setShown(meeting, topic == StudyTopic.MEETING);
        setShown(lookup, topic == StudyTopic.LOOKUP);
        setShown(exchanges, !steps.exchanges().isEmpty());
        exchanges.display(
                steps.exchanges().stream()
                        .map(each -> comparison.nameOf(each.sender()) + " to " + comparison.nameOf(each.receiver())
                                + ", " + comparison.clock().formatMinutes(each.time()))
                        .toList(),
                steps.chosen());
        Framing framing = study.settings().framing();
        planNote.setText(
                steps.planIncomplete()
                        ? "The path stops at "
                                + comparison.nameOf(steps.plan()
                                        .get(steps.plan().size() - 1)
                                        .to()) + ", which no longer has the route that it offered."
                        : steps.plan().isEmpty() ? "" : "The arrows on the graph are the planned path.");
        int budget = study.slotBudget.get();
        slider.setMax(Math.max(budget, 2 * framing.slots()));
        if (Math.round(slider.getValue()) != budget) {
            slider.setValue(budget);
        }
        deadline.setText("Drag the deadline: " + comparison.clock().formatMinutes(framing.slotEnd(now, budget)) + ", "
                + Numbers.count(budget, "slot") + " after this one");
    }

    private void display(StudyViewModel.Position position) {
        Walkthrough.Stage stage = position.stage();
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
            code.getChildren()
                    .setAll(shownCode.stream().map(WalkthroughPage::codeLine).toList());
        }
        for (int line = 0; line < shownCode.size(); line++) {
            code.getChildren().get(line).pseudoClassStateChanged(CURRENT, line == stage.line());
        }
    }

    /** Long frames do not fit, so scroll to the cell that this step is about. */
    private void scrollToStep() {
        grids.applyCss();
        grids.layout();
        cards.highlightBounds().ifPresent(cell -> Controls.scrollIntoView(grids, cell));
    }

    private static Label codeLine(String text) {
        Label line = paragraph(text, "code-line");
        line.setMaxWidth(Double.MAX_VALUE);
        return line;
    }
}
