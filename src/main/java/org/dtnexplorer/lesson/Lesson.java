package org.dtnexplorer.lesson;

import java.util.ArrayList;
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
 * @param claims the values that the lesson file expects, each with the run's actual value
 */
public record Lesson(String title, Scenario scenario, List<Page> pages, List<Claim> claims) {
    private static final Pattern FIGURE = Pattern.compile("\\{([^{}]*)}");

    private static final String NO_BREAK = "\u00a0";
    private static final List<String> NUMBERS =
            List.of("zero one two three four five six seven eight nine ten eleven twelve".split(" ", -1));

    public record Page(LessonFile.Setup setup, String say, Optional<Quiz> quiz) {}

    /** A question, to which the student picks one of the choices or, if there are none, writes the answer. */
    public record Quiz(String question, List<String> choices, String answer, long revealAt, String then) {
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

    public record Claim(String key, String figure, String stated, String found) {
        public boolean holds() {
            return stated.equals(found);
        }
    }

    /** Runs the scenario as far as the lesson needs. */
    public static Lesson of(LessonFile file) {
        Filler filler = new Filler(file, new Readings(file.scenario()), new ArrayList<>());
        List<Page> pages = new ArrayList<>();
        for (LessonFile.Page page : file.pages()) {
            Progress.report(pages.size(), file.pages().size());
            long time = page.setup().until();
            pages.add(new Page(
                    page.setup(),
                    filler.fill(page.key() + "say", page.say(), time),
                    page.ask().map(ask -> filler.quiz(page.key() + "ask.", ask, time))));
        }
        return new Lesson(file.title(), file.scenario(), List.copyOf(pages), List.copyOf(filler.claims));
    }

    private record Filler(LessonFile file, Readings readings, List<Claim> claims) {
        Quiz quiz(String key, LessonFile.Ask ask, long asked) {
            Quiz quiz = new Quiz(
                    fill(key + "question", ask.question(), asked),
                    ask.choices(),
                    value(key + "answer", ask.answer(), ask.revealAt()),
                    ask.revealAt(),
                    fill(key + "then", ask.then(), ask.revealAt()));
            if (!quiz.choices().isEmpty() && quiz.choices().stream().noneMatch(quiz::accepts)) {
                throw InputException.atKey(
                        file.path().toString(),
                        key + "choices",
                        "the run's answer, \"" + quiz.answer() + "\", is not among them; add it");
            }
            return quiz;
        }

        String fill(String key, String text, long time) {
            return FIGURE.matcher(text)
                    .replaceAll(figure -> Matcher.quoteReplacement(
                            value(key, figure.group(1), time).replaceAll("(?<=\\d) ", NO_BREAK)));
        }

        /** An expression may be followed by {@code =} and the value that its author expects. */
        private String value(String key, String written, long time) {
            String[] sides = written.split("(?<=\\))\\s*=", 2);
            try {
                String found = readings.read(sides[0], time);
                if (sides.length == 2) {
                    claims.add(new Claim(key, sides[0].strip(), sides[1].strip(), found));
                }
                return found;
            } catch (IllegalArgumentException e) {
                throw InputException.atKey(file.path().toString(), key, String.valueOf(e.getMessage()));
            }
        }
    }
}
