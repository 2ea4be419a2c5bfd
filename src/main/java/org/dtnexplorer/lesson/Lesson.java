package org.dtnexplorer.lesson;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.task.Progress;

/**
 * A lesson whose placeholders and quiz answers have been filled in from the run.
 *
 * @param expectedValues the values that the lesson file expects, each with the run's actual value
 */
public record Lesson(String title, Scenario scenario, List<LessonPage> pages, List<ExpectedValue> expectedValues) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");

    private static final String NO_BREAK = "\u00a0";
    private static final List<String> NUMBERS =
            List.of("zero one two three four five six seven eight nine ten eleven twelve".split(" ", -1));

    public record LessonPage(LessonFile.StepSetup setup, String text, Optional<Quiz> quiz) {}

    /** A question, to which the student picks one of the choices or, if there are none, writes the answer. */
    public record Quiz(String question, List<String> choices, String answer, long revealAt, String explanation) {
        /** Ignores case and separators. A number up to twelve may be written as a word. */
        public boolean accepts(String given) {
            return words(given).equals(words(answer));
        }

        private static List<String> words(String text) {
            return Stream.of(StringUtils.split(text.toLowerCase(Locale.ROOT), " ,;›>"))
                    .filter(word -> !word.equals("and"))
                    .map(word -> NUMBERS.contains(word) ? String.valueOf(NUMBERS.indexOf(word)) : word)
                    .toList();
        }
    }

    public record ExpectedValue(String key, String expression, String expected, String actual) {
        public boolean matches() {
            return expected.equals(actual);
        }
    }

    /** Runs the scenario as far as the lesson needs. */
    public static Lesson of(LessonFile file) {
        IdentityHashMap<Scenario, LessonExpressions> expressions = new IdentityHashMap<>();
        List<ExpectedValue> expectedValues = new ArrayList<>();
        List<LessonPage> pages = new ArrayList<>();
        for (LessonFile.StepSpec page : file.steps()) {
            Progress.report(pages.size(), file.steps().size());
            Interpolator interpolator = new Interpolator(
                    file, expressions.computeIfAbsent(page.setup().scenario(), LessonExpressions::new), expectedValues);
            long time = page.setup().until();
            pages.add(new LessonPage(
                    page.setup(),
                    interpolator.interpolate(page.key() + "say", page.text(), time),
                    page.quiz().map(ask -> interpolator.quiz(page.key() + "ask.", ask, time))));
        }
        return new Lesson(file.title(), file.scenario(), List.copyOf(pages), List.copyOf(expectedValues));
    }

    private record Interpolator(LessonFile file, LessonExpressions expressions, List<ExpectedValue> expectedValues) {
        Quiz quiz(String key, LessonFile.QuizSpec ask, long asked) {
            Quiz quiz = new Quiz(
                    interpolate(key + "question", ask.question(), asked),
                    ask.choices(),
                    value(key + "answer", ask.answer(), ask.revealAt()),
                    ask.revealAt(),
                    interpolate(key + "then", ask.explanation(), ask.revealAt()));
            if (quiz.choices().isEmpty() || quiz.choices().stream().anyMatch(quiz::accepts)) {
                return quiz;
            }
            // A correction to a protocol can change the answer, and a stored lesson must still open.
            String written = "one of " + String.join(", ", quiz.choices());
            expectedValues.add(new ExpectedValue(key + "choices", "the answer", written, quiz.answer()));
            List<String> choices = Stream.concat(quiz.choices().stream(), Stream.of(quiz.answer()))
                    .toList();
            return new Quiz(quiz.question(), choices, quiz.answer(), quiz.revealAt(), quiz.explanation());
        }

        String interpolate(String key, String text, long time) {
            return PLACEHOLDER
                    .matcher(text)
                    .replaceAll(match -> Matcher.quoteReplacement(
                            value(key, match.group(1), time).replaceAll("(?<=[\\d±]) ", NO_BREAK)));
        }

        /** An expression may be followed by {@code =} and the value that its author expects. */
        private String value(String key, String written, long time) {
            String[] sides = written.split("(?<=\\))\\s*=", 2);
            try {
                String found = expressions.evaluate(sides[0], time);
                if (sides.length == 2) {
                    expectedValues.add(new ExpectedValue(key, sides[0].strip(), sides[1].strip(), found));
                }
                return found;
            } catch (IllegalArgumentException e) {
                throw InputException.atKey(file.path().toString(), key, String.valueOf(e.getMessage()));
            }
        }
    }
}
