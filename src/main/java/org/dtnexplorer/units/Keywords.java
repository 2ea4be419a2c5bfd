package org.dtnexplorer.units;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Values from a fixed list of keywords. The enum constant {@code K_CLIQUE} is {@code k-clique}, in any case. */
public final class Keywords {
    private Keywords() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<String> of(Class<? extends Enum<?>> type) {
        return Stream.of(type.getEnumConstants()).map(Keywords::of).toList();
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String text) {
        return type.getEnumConstants()[indexIn(of(type), text)];
    }

    public static boolean parseFlag(String text) {
        return indexIn(List.of("false", "true"), text) == 1;
    }

    public static int indexIn(List<String> words, String text) {
        int index = words.indexOf(text.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new IllegalArgumentException("\"" + text + "\" is not known; " + suggestion(text, words));
        }
        return index;
    }

    /** A hint for an unknown word: the most similar known word, if any, and the first 16 choices. */
    public static String suggestion(String text, Collection<String> known) {
        String lower = StringUtils.left(text, 100).toLowerCase(Locale.ROOT);
        ToIntFunction<String> distance =
                word -> LevenshteinDistance.getDefaultInstance().apply(lower, word.toLowerCase(Locale.ROOT));
        String nearest = known.stream()
                .min(Comparator.comparingInt(distance))
                .filter(word -> distance.applyAsInt(word) <= Math.max(2, lower.length() / 2))
                .map(word -> "did you mean \"" + word + "\"? ")
                .orElse("");
        String choices = known.stream().limit(16).collect(Collectors.joining(", "))
                + (known.size() > 16 ? " and " + (known.size() - 16) + " more" : "");
        return known.isEmpty()
                ? "there is nothing to choose from"
                : nearest + (nearest.isEmpty() ? "the" : "The") + " choices are " + choices;
    }
}
