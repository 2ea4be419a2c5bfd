package org.dtnexplorer.ui.study;

import static org.dtnexplorer.ui.controls.Controls.button;
import static org.dtnexplorer.ui.controls.Controls.card;
import static org.dtnexplorer.ui.controls.Controls.growing;
import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.row;
import static org.dtnexplorer.ui.controls.Controls.scrollPane;
import static org.dtnexplorer.ui.controls.Controls.setShown;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;
import static org.dtnexplorer.ui.controls.Controls.vbox;
import static org.dtnexplorer.ui.controls.Controls.withId;

import java.util.List;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.routing.reaper.study.Walkthrough;
import org.dtnexplorer.scenario.StudyTopic;
import org.dtnexplorer.study.StudyResult;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.controls.Glossary;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.inspector.CardContext;
import org.dtnexplorer.ui.inspector.StateCards;
import org.dtnexplorer.ui.model.StudyViewModel;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Numbers;
import org.kordamp.ikonli.feather.Feather;

/** A walk-through: the grids, beside an explanation and the pseudocode with its current line marked. */
final class WalkthroughPage extends HBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final StudyViewModel study;
    private final StateCards cards;
    private final ScrollPane grids;
    private final Label count = noShrink(label("", "muted", "small-text"));
    private final Label narration = Glossary.withTooltip(paragraph("", "narration"));
    private final VBox code = vbox("code");
    private final Button first;
    private final Button back;
    private final Button next;
    private final Button last;
    private final Picker exchanges;
    private final VBox meeting;
    private final Slider slider = new Slider(0, 1, 0);
    private final Label deadline = label("");
    private final Label planNote = label("", "muted", "small-text");
    private final VBox lookup = card(deadline, slider, planNote);
    private List<String> shownCode = List.of();

    WalkthroughPage(CardContext context, StudyViewModel study) {
        this.study = study;
        cards = new StateCards(context);
        first = withId("walk-first", iconButton(Feather.CHEVRONS_LEFT, "First step", () -> study.goTo(0), "small"));
        back = withId(
                "walk-back", iconButton(Feather.CHEVRON_LEFT, "Previous step (comma)", () -> study.step(-1), "small"));
        last = withId(
                "walk-last",
                iconButton(Feather.CHEVRONS_RIGHT, "Last step", () -> study.goTo(Integer.MAX_VALUE), "small"));

        exchanges = Picker.small("s-frame", study::selectExchange);
        exchanges.setId("exchange");
        exchanges.setMaxWidth(Double.MAX_VALUE);
        meeting = card(row(meetingButton("Previous meeting", false), meetingButton("Next meeting", true)), exchanges);
        slider.setId("deadline");
        slider.setAccessibleText("Deadline");
        slider.setBlockIncrement(1);
        slider.valueProperty().subscribe((before, value) -> study.setSlotBudget(Math.round(value.floatValue())));
        next = button("walk-next", "Next", () -> study.step(1), "small", "accent");
        next.setTooltip(new Tooltip("Next step (full stop)"));
        grids = scrollPane(vbox("page", cards));
        Node main = new VBox(styled(lookup, "page"), growing(grids));
        Node stepper = styled(row(first, back, next, last, spacer(), count), "stepper");
        Node side = vbox("page", meeting, stepper, vbox("narration-room", narration), code);
        getChildren().addAll(growing(main), styled(scrollPane(side), "side"));
        study.position().subscribe(this::display);
    }

    private Button meetingButton(String name, boolean forward) {
        Button button = growing(styled(new Button(name), "small"));
        button.setMaxWidth(Double.MAX_VALUE);
        button.setOnAction(event -> study.goToMeeting(forward));
        return button;
    }

    void display(StudyTopic topic, StudyResult.Steps steps, Comparison comparison, long now) {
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
        if (steps.planIncomplete()) {
            String end =
                    comparison.nameOf(steps.plan().get(steps.plan().size() - 1).to());
            planNote.setText("The path stops at " + end + ", which no longer has the route that it offered.");
        } else {
            planNote.setText(steps.plan().isEmpty() ? "" : "The arrows on the graph are the planned path.");
        }
        int budget = study.slotBudget();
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
