package org.dtnexplorer.ui.study;

import static org.dtnexplorer.ui.controls.Controls.card;
import static org.dtnexplorer.ui.controls.Controls.growing;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.note;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.scrollPane;
import static org.dtnexplorer.ui.controls.Controls.setShown;
import static org.dtnexplorer.ui.controls.Controls.vbox;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.routing.PlannedHop;
import org.dtnexplorer.routing.reaper.study.MeetingWalkthrough;
import org.dtnexplorer.scenario.StudyTopic;
import org.dtnexplorer.study.StudyResult;
import org.dtnexplorer.ui.inspector.CardContext;
import org.dtnexplorer.ui.inspector.StateCards;
import org.dtnexplorer.ui.model.StudyViewModel;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Numbers;

/** What a detail adds to the cards: a lookup's deadline, grids that belong to no card, and the pseudocode. */
final class WalkthroughPage extends VBox {
    static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final StudyViewModel study;
    private final StateCards cards;
    private final VBox code = vbox("code");
    private final Slider slider = new Slider(0, 1, 0);
    private final Label deadline = label("");
    private final Label planNote = note("");
    private final VBox lookup = card(deadline, slider, planNote);
    private List<String> shownCode = List.of();

    WalkthroughPage(CardContext context, StudyViewModel study) {
        this.study = study;
        cards = new StateCards(context);
        slider.setId("deadline");
        slider.setAccessibleText("Deadline");
        slider.setBlockIncrement(1);
        slider.valueProperty().subscribe((before, value) -> study.setSlotBudget(Math.round(value.floatValue())));
        getChildren().add(growing(scrollPane(vbox("page", lookup, cards, code))));
        study.position().subscribe(this::display);
    }

    void display(StudyTopic topic, Optional<StudyResult> detail, Comparison comparison, long now) {
        setShown(lookup, topic == StudyTopic.LOOKUP);
        if (topic != StudyTopic.LOOKUP || !(detail.orElse(null) instanceof StudyResult.Steps steps)) {
            return;
        }
        List<PlannedHop> plan = steps.plan();
        String path =
                plan.stream().map(hop -> " › " + comparison.nameOf(hop.to())).collect(Collectors.joining());
        planNote.setText(
                plan.isEmpty()
                        ? ""
                        : "Planned path: " + comparison.nameOf(plan.get(0).from()) + path + "."
                                + (steps.planIncomplete()
                                        ? " That node no longer has the route that it offered."
                                        : ""));
        Framing framing = study.settings().framing();
        int budget = study.slotBudget();
        slider.setMax(Math.max(budget, 2 * framing.slots()));
        if (Math.round(slider.getValue()) != budget) {
            slider.setValue(budget);
        }
        deadline.setText("Drag the deadline: " + comparison.clock().formatMinutes(framing.slotEnd(now, budget))
                + ", in " + Numbers.count(budget, "slot"));
    }

    private void display(Optional<StudyViewModel.Position> position) {
        cards.display(position.map(now -> now.step().aside()).orElse(List.of()));
        List<String> lines = position.map(now -> now.walk().code()).orElse(MeetingWalkthrough.CODE);
        if (!shownCode.equals(lines)) {
            shownCode = lines;
            code.getChildren()
                    .setAll(lines.stream().map(WalkthroughPage::codeLine).toList());
        }
        int current = position.map(now -> now.step().line()).orElse(-1);
        for (int line = 0; line < lines.size(); line++) {
            code.getChildren().get(line).pseudoClassStateChanged(CURRENT, line == current);
        }
    }

    private static Label codeLine(String text) {
        Label line = paragraph(text, "code-line");
        line.setMaxWidth(Double.MAX_VALUE);
        return line;
    }
}
