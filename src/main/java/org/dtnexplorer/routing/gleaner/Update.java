package org.dtnexplorer.routing.gleaner;

import java.util.List;
import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Shared;

/**
 * GLEANER's only message.
 *
 * @param firstMeeting whether the sender knows nothing of the receiver, as after a restart
 * @param columns parts of the sender's tables
 */
@Shared
record Update(boolean firstMeeting, List<Question> questions, List<Answer> answers, List<Column> columns, int idBytes)
        implements Message {
    /** Asks for the receiver's present outlook. A sender that holds no packets asks for a peer that does. */
    record Question(int destination, boolean holdsPackets) {}

    /**
     * @param keeping the sender's chances if it keeps a packet
     * @param best its chances if it may also pass the packet on at once; sent only if they differ
     */
    @Shared
    record Answer(int destination, Outlook keeping, Outlook best) {}

    record Column(int destination, int slot, Outlook outlook) {}

    /** An id shares its bytes with one flag. */
    static int idBytes(int destinations) {
        return Message.bytesOf(2 * destinations - 1);
    }

    boolean isEmpty() {
        return !firstMeeting && questions.isEmpty() && answers.isEmpty() && columns.isEmpty();
    }

    /** A byte of flags says which lists follow. Each has a count. */
    @Override
    public int bytes() {
        int bytes = 1 + listBytes(questions.size()) + listBytes(answers.size()) + listBytes(columns.size());
        for (Answer answer : answers) {
            bytes += answer.keeping().bytes() * (answer.best().equals(answer.keeping()) ? 1 : 2);
        }
        for (Column column : columns) {
            bytes += Message.bytesOf(column.slot() + 1) + column.outlook().bytes();
        }
        return bytes;
    }

    private int listBytes(int entries) {
        return entries == 0 ? 0 : Message.bytesOf(entries) + entries * idBytes;
    }
}
