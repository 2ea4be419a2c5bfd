package org.dtnexplorer.routing.gleaner;

import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.Collection;
import org.dtnexplorer.routing.gleaner.Update.Answer;
import org.dtnexplorer.routing.gleaner.Update.Question;
import org.jspecify.annotations.Nullable;

/** The questions and answers of one contact, by destination. */
final class Contact {
    /** An answer is given again when it has changed by this many steps on average. */
    private static final int LEAST_CHANGE = 4;

    final int peer;
    final boolean isFirst;
    private final Int2ObjectMap<Question> ourQuestions = new Int2ObjectArrayMap<>();
    private final Int2ObjectMap<Question> theirQuestions = new Int2ObjectArrayMap<>();
    private final Int2ObjectMap<Answer> ourAnswers = new Int2ObjectArrayMap<>();
    private final Int2ObjectMap<Answer> theirAnswers = new Int2ObjectArrayMap<>();

    Contact(int peer, boolean isFirst) {
        this.peer = peer;
        this.isFirst = isFirst;
    }

    /** Notes a question as asked, and returns whether it tells the peer anything new. */
    boolean ask(Question question) {
        Question before = ourQuestions.get(question.destination());
        boolean isNew = before == null || (question.holdsPackets() && !before.holdsPackets());
        if (isNew) {
            ourQuestions.put(question.destination(), question);
        }
        return isNew;
    }

    /** Notes an answer as given, and returns whether it differs enough from the one before to be sent. */
    boolean answer(Answer answer) {
        Answer before = ourAnswers.get(answer.destination());
        boolean isNew = before == null
                || before.keeping().distance(answer.keeping()) >= LEAST_CHANGE
                || before.best().distance(answer.best()) >= LEAST_CHANGE;
        if (isNew) {
            ourAnswers.put(answer.destination(), answer);
        }
        return isNew;
    }

    void receive(Update update) {
        update.questions().forEach(question -> theirQuestions.put(question.destination(), question));
        update.answers().forEach(answer -> theirAnswers.put(answer.destination(), answer));
    }

    Collection<Question> theirQuestions() {
        return theirQuestions.values();
    }

    @Nullable
    Answer theirAnswer(int destination) {
        return theirAnswers.get(destination);
    }
}
