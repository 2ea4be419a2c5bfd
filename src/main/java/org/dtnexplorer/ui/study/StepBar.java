package org.dtnexplorer.ui.study;

import static org.dtnexplorer.ui.controls.Controls.button;
import static org.dtnexplorer.ui.controls.Controls.growing;
import static org.dtnexplorer.ui.controls.Controls.hbox;
import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.link;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;
import static org.dtnexplorer.ui.controls.Controls.tooltip;
import static org.dtnexplorer.ui.controls.Controls.vbox;
import static org.dtnexplorer.ui.controls.Controls.withId;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.dtnexplorer.study.StudyStep;
import org.dtnexplorer.ui.controls.Glossary;
import org.dtnexplorer.ui.model.StudyViewModel;
import org.kordamp.ikonli.feather.Feather;

/** Back and Next, the phases of the meeting, and the sentence of the step. */
final class StepBar extends HBox {
    private static final String INVITATION =
            "Press Next to go through a meeting, step by step. Point at a cell to read it.";

    private final StudyViewModel study;
    private final Label narration = Glossary.withTooltip(paragraph("", "narration"));
    private final HBox phases = hbox("phases");
    private final Label count = noShrink(label("", "muted", "small-text"));

    /** {@code choices} stand at the end of the row of phases. */
    StepBar(StudyViewModel study, Node choices) {
        this.study = study;
        Button back = button("walk-back", "Back", study::back);
        Button next = button("walk-next", "Next", study::next, "accent");
        back.setTooltip(tooltip("The step before (Page Up)"));
        next.setTooltip(tooltip("The next step, and then the next meeting (Page Down)"));
        Node meetings = hbox(
                "stepper",
                withId(
                        "previous-meeting",
                        iconButton(
                                Feather.CHEVRONS_LEFT,
                                "Previous meeting",
                                () -> study.goToMeeting(false),
                                "small",
                                "flat")),
                count,
                withId(
                        "next-meeting",
                        iconButton(
                                Feather.CHEVRONS_RIGHT,
                                "Next meeting",
                                () -> study.goToMeeting(true),
                                "small",
                                "flat")));
        getStyleClass().add("step-bar");
        getChildren()
                .addAll(
                        noShrink(vbox("step-buttons", hbox("stepper", noShrink(back), noShrink(next)), meetings)),
                        growing(vbox("step-text", hbox("phases", phases, spacer(), choices), narration)));
        study.position().subscribe(this::display);
    }

    private void display(Optional<StudyViewModel.Position> position) {
        narration.setText(position.map(now -> now.step().sentence()).orElse(INVITATION));
        count.setText(position.map(now -> "step " + (now.index() + 1) + " of "
                        + now.walk().steps().size())
                .orElse("meetings"));
        phases.getChildren().clear();
        position.filter(now -> now.walk().nodes().size() == 2).ifPresent(now -> {
            List<String> all = now.walk().steps().stream().map(StudyStep::phase).toList();
            all.stream().distinct().forEach(phase -> {
                Hyperlink link = styled(link(phase, () -> study.goTo(all.indexOf(phase))), "phase");
                link.pseudoClassStateChanged(
                        WalkthroughPage.CURRENT, phase.equals(now.step().phase()));
                link.setFocusTraversable(false);
                phases.getChildren().add(link);
            });
        });
    }
}
