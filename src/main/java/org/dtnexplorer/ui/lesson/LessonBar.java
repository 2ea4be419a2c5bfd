package org.dtnexplorer.ui.lesson;

import static org.dtnexplorer.ui.controls.Controls.growing;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.removeButton;
import static org.dtnexplorer.ui.controls.Controls.row;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;
import static org.dtnexplorer.ui.controls.Controls.vbox;
import static org.dtnexplorer.ui.controls.Controls.withId;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.dtnexplorer.lesson.Lesson;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.controls.Glossary;
import org.dtnexplorer.ui.model.LessonViewModel;
import org.dtnexplorer.ui.model.LessonViewModel.LessonPosition;

/** Shows the current step of a lesson, with its question. */
public final class LessonBar extends HBox {
    private final LessonViewModel lessons;
    private final Label title = label("", "card-title", "lesson-title");
    private final Label count = noShrink(label("", "muted", "lesson-count"));
    private final TextFlow textFlow = styled(new TextFlow(), "lesson-words");
    private final FlowPane quiz = styled(new FlowPane(), "lesson-quiz");
    private final Button back;
    private final Button next;

    public LessonBar(LessonViewModel lessons) {
        this.lessons = lessons;
        back = Controls.button("lesson-back", "Back", () -> lessons.turnPage(-1));
        next = Controls.button("lesson-next", "Continue", this::advance, "accent");
        VBox text = vbox("lesson-text", textFlow, quiz);
        VBox side = vbox(
                "lesson-side",
                title,
                row(back, next, count, spacer(), removeButton("Leave the lesson", lessons::close)));
        title.setWrapText(true);
        getStyleClass().add("lesson");
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(growing(text), side);
        lessons.position().subscribe(place -> {
            Controls.setShown(this, place.isPresent());
            place.ifPresent(this::display);
        });
    }

    private void advance() {
        if (lessons.position().get().filter(LessonPosition::isLast).isPresent()) {
            lessons.close();
        } else {
            lessons.turnPage(1);
        }
    }

    private void display(LessonPosition place) {
        title.setText(place.lesson().title());
        count.setText((place.index() + 1) + " of " + place.lesson().pages().size());
        back.setDisable(place.index() == 0);
        Optional<Lesson.Quiz> asked = place.page().quiz();
        next.setText(
                place.isLast() ? "Finish" : asked.isPresent() && place.answer().isEmpty() ? "Skip" : "Continue");
        quiz.getChildren().clear();
        String text = place.page().text();
        if (asked.isPresent() && place.answer().isPresent()) {
            String given = place.answer().get();
            boolean right = given.isEmpty() || asked.get().accepts(given);
            text = asked.get().explanation();
            String verdict =
                    (given.isEmpty() ? "The run says: " : right ? "Right: " : "Not " + given + ". The run says: ")
                            + asked.get().answer();
            quiz.getChildren().add(label(asked.get().question(), "muted"));
            quiz.getChildren().add(label(verdict, "lesson-verdict", right ? "right" : "wrong"));
        } else {
            asked.ifPresent(this::showQuestion);
        }
        Controls.setShown(quiz, asked.isPresent());
        textFlow.getChildren().setAll(Glossary.highlightTerms(text));
        textFlow.setAccessibleText(text);
    }

    private void showQuestion(Lesson.Quiz asked) {
        Label question = paragraph(asked.question(), "value", "lesson-question");
        question.maxWidthProperty().bind(textFlow.widthProperty());
        quiz.getChildren().add(question);
        for (String choice : asked.choices()) {
            quiz.getChildren().add(Controls.button("", choice, () -> lessons.answer(choice), "choice"));
        }
        if (asked.choices().isEmpty()) {
            TextField answer = withId("lesson-answer", styled(new TextField(), "small"));
            question.setLabelFor(answer);
            Runnable submit = () -> lessons.answer(answer.getText().strip());
            Button check = Controls.button("lesson-check", "Check", submit, "choice");
            check.disableProperty().bind(answer.textProperty().map(String::isBlank));
            answer.setOnAction(event -> check.fire());
            quiz.getChildren().addAll(answer, check);
        }
    }
}
