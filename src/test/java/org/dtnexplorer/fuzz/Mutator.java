package org.dtnexplorer.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a text in small, seeded ways. A character stands for a byte, so it damages packed files too. */
final class Mutator {
    private static final Pattern WORD = Pattern.compile("[\\w.+-]+");
    private static final Pattern VALUE = Pattern.compile("(?<=[:\\[] ?)(\"[^\"\n]*\"|[\\w.+-]+)");
    private static final String MARKS = "\0\t\n\r \"'#$%&()*+,-./:;<=>?@[\\]{|}eE09\u00c3\u00ff";
    private static final List<String> WORDS = List.of(
            "",
            "0",
            "-1",
            "-2",
            "1",
            "0.0000001",
            "1e-99",
            "1e99",
            "1e999",
            "-1e99",
            "NaN",
            "Infinity",
            "null",
            "true",
            "2147483647",
            "2147483648",
            "-2147483649",
            "99999999999",
            "-99999999999",
            "9223372036854775807",
            "9".repeat(70),
            "1,000",
            "1.000,5",
            "0x1F",
            "90",
            "-180",
            "0s",
            "1us",
            "99999999d",
            "-1h",
            "25:61",
            "100%",
            "2024-02-30",
            "0000-00-00 00:00",
            "9999-12-31T23:59:59+18:00",
            "1/2/3",
            "*",
            "\u00d9\u00a3",
            "Total",
            "up",
            "a".repeat(300));
    private static final List<String> JSON_VALUES = List.of("[]", "{}", "[[]]", "[null]", "[{}]", "{\"\":1}", "\"\"");

    private final Random random;

    Mutator(long seed) {
        random = new Random(seed);
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String mutate(String original) {
        String text = original;
        do {
            text = text.isEmpty() ? oneOf(WORDS) : mutateOnce(text);
        } while (random.nextInt(3) == 0);
        return text;
    }

    private String mutateOnce(String text) {
        // The first rows decide how a file is read, so they are damaged more often.
        int from = random.nextInt(random.nextInt(3) == 0 ? Math.min(80, text.length()) : text.length());
        int to = Math.min(text.length(), from + 1 + random.nextInt(20));
        return switch (random.nextInt(12)) {
            case 0 -> text.substring(0, from);
            case 1 -> text.substring(0, from) + text.substring(to);
            case 2 ->
                text.substring(0, from) + text.substring(from, to).repeat(oneOf(List.of(2, 3000))) + text.substring(to);
            case 3 -> text.substring(0, from) + MARKS.charAt(random.nextInt(MARKS.length())) + text.substring(from);
            case 4 -> text.substring(0, from) + (char) random.nextInt(256) + text.substring(from + 1);
            case 5 -> mutateLines(text);
            case 6 -> replaceOne(text, WORD, wordOf(text));
            case 7 -> text.replace(wordOf(text), oneOf(WORDS));
            case 8 -> replaceOne(text, VALUE, oneOf(random.nextBoolean() ? JSON_VALUES : WORDS));
            default -> replaceOne(text, WORD, oneOf(WORDS));
        };
    }

    private String mutateLines(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int at = random.nextInt(lines.size());
        switch (random.nextInt(4)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(at, oneOf(lines));
            case 2 -> lines.subList(at + 1, lines.size()).clear();
            default -> Collections.swap(lines, at, random.nextInt(lines.size()));
        }
        return String.join("\n", lines);
    }

    private String wordOf(String text) {
        List<String> words =
                WORD.matcher(text).results().map(MatchResult::group).toList();
        return words.isEmpty() ? text : oneOf(words);
    }

    private String replaceOne(String text, Pattern what, String replacement) {
        List<MatchResult> found = what.matcher(text).results().toList();
        if (found.isEmpty()) {
            return text + replacement;
        }
        MatchResult chosen = oneOf(found);
        return text.substring(0, chosen.start()) + replacement + text.substring(chosen.end());
    }
}
