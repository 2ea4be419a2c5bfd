package org.dtnexplorer.trace.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.dtnexplorer.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plans of ION, PONS and HDTN. */
class ContactPlansTest extends FormatFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        @ +10~@ +20~a contact +1 +2 1 2 9~@ 0~a contact +1 +2 1 3 9                    | 1-3 1..2, 1-2 31..32 | one-way
        @ 2024/03/18-01:00:00~@ +60~a contact +1 +2 1 2 9                              | 1-2 3661..3662       | dates
        a contact +0 +5 1 2 9~d contact +0 1 2~a contact +0 +9 1 2 9                   | 1-2 0..9             | deletes, left out: 1, first on line 1
        a contact +0 +5 1 2 9~a contact +0 +7 2 1 9~d contact * 2 1 # all              | 1-2 0..5             | deletes
        a contact +60 +65 1 2 9~a contact +0 +5 1 2 9~@ +60~d contact +0 1 2           | 1-2 0..5             | deletes
        @ 2024/03/18-00:00:00~a contact +0 +5 1 2 9~a contact +9 +12 1 2 9~d contact 2024/03/18-00:00:09 1 2 | 1-2 0..5 | deletes
        a contact +0 +5 1 2 9~d contact +1 1 2~d range +0 1 2                          | 1-2 0..5             | match no scheduled contact, ignored: 1
        a contact +0 +5 1 2 9~a contact 0 0 1 2 0~d contact 0 1 2~d contact -1 1 1     | 1-2 0..5             | Hypothetical
        a contact -1 -1 1 1 0~a contact 2024/03/18-00:00:01 2024/03/18-00:00:02 1 2 9  | 1-2 1..2             | Registrations
        a→contact +0→+5 1 2 9~a contact→+7→+9 1  2 9 0.5 # a, b, c, d, e, f, g, h      | 1-2 0..5, 1-2 7..9   | one-way
        add contact +0 +5 1 2 9~add contact +7 +9 1 2 9~delete contact +0 1 2          | 1-2 7..9             | deletes
        a contact 5 9 b c 1mbit 0 0 0~a fixed a b 1mbit 0 0 0                          | a-b 0..9, b-c 5..9   | Fixed links
        a contact 0 -1 a b 1mbit 0 0 0~a contact 5 9 b c 1mbit 0 0 0                   | a-b 0..9, b-c 5..9   | Fixed links
        a fixed a b 1mbit 0 0 0~a contact 5 9 B c 1mbit 0 0 0                          | a-b 0..9, B-c 5..9   | such as B and b
        src,dst,start,end~a,b,1,2~b.,c,5,9                                             | a-b 1..2, b.-c 5..9  | such as b and b.
        n1,n2,begin,end~a,b,0.0,-1.0~b,c,5,9                                           | a-b 0..9, b-c 5..9   | Fixed links
        src,dst,start,end~a,b,0,-1~b,c,1710720005,1710720009                           | a-b 5..9, b-c 5..9   | Fixed links
        [{"src":"a","dst":"b","fixed":true},{"src":"b","dst":"c","start":5,"end":9,"fixed":false}] | a-b 0..9, b-c 5..9 | Fixed links
        [{"node1":1,"node2":2,"start_time":0,"end_time":-1},{"n1":2,"n2":3,"begin":5,"end":9}]     | 1-2 0..9, 2-3 5..9 | Fixed links
        {"contacts":[{"source":1,"dest":2,"startTime":"3/4/2024 0:01","endTime":"3/4/2024 0:02"},~{"source":1,"dest":2,"startTime":"3/14/2024 0:00","endTime":"3/14/2024 0:01"}]} | 1-2 60..120, 1-2 864000..864060 | month-first
        """)
    void aPlanGivesItsContactsAndANote(String text, String expected, String note) throws IOException {
        TraceFile file = read(text);
        assertThat(contacts(file)).isEqualTo(expected);
        assertThat(file.notes()).anyMatch(each -> each.contains(note));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a fixed a b 1mbit 0 0 0                        | always up
        a contact +0 +5 1 2 9~d contact 1 2            | line 2: has 4 columns
        @ soon~a contact +0 +5 1 2 9                   | is no reference time
        @+60~a contact +0 +5 1 2 9                     | needs a space
        a contact +0 +5 1 2 9~d contact * 1 2          | a later command deletes
        [{"src":1,"dst":2,"fixed":false}]              | has no startTime
        [{"source":1,"dest":2,"startTime":"3/4/2024","endTime":"3/5/2024"}] | --date-order
        """)
    void aBadPlanGetsItsCause(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void aReferenceTimeHoldsOnlyInItsFile() throws IOException {
        write("part1.ionrc", "@ +100~a contact +0 +5 1 2 9");
        write("part2.ionrc", "a contact +200 +205 1 2 9");
        TraceFile file = read(folder, ReadOptions.DEFAULTS);
        assertThat(contacts(file)).isEqualTo("1-2 100..105, 1-2 200..205");
        assertThat(file.guessed()).isTrue();
    }

    @Test
    void theSampleOfPonsHasAFixedLink() {
        assertThat(contacts(read(Path.of("samples/traces/relay.pons.txt"), ReadOptions.DEFAULTS)))
                .startsWith("base-mast 0..600, mast-rover1 60..150");
    }
}
