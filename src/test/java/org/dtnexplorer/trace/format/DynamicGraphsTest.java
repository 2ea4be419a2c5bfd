package org.dtnexplorer.trace.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.io.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GEXF and DGS. */
class DynamicGraphsTest extends FormatFixture {
    private static final String EDGE = "<edge source='a' target='b'";

    /** In {@code content}, E starts the tag of an edge from a to b. */
    private static String gexf(String attributes, String content) {
        return "<gexf><graph " + attributes + ">" + content.replace("E ", EDGE + " ") + "</graph></gexf>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ``                 | E start='1' end='2'><spells><spell start='5' endopen='7'/></spells></edge>      | a-b 1..2, a-b 5..7
        ``                 | E ><attvalues><attvalue start='0' end='99'/></attvalues><slices><slice start='5' end='7'/></slices></edge> | a-b 5..7
        ``                 | E ><spells><spell timestamp='5'/><spell timestamp='9.5'/></spells></edge>       | a-b 5..6, a-b 9.5..10.5
        ``                 | E timestamps='&lt;[5.0, 9.0]>'/>                                                | a-b 5..6, a-b 9..10
        ``                 | E intervals='&lt;[1.0, 2.0]; [5.0, 7.0)>'/>                                     | a-b 1..2, a-b 5..7
        ``                 | E start='1.710720005E12' end='1.710720009E12'/>                                 | a-b 5..9
        ``                 | E start='2024-03-18T00:00:05Z' end='2024-03-18T01:00:09.000+01:00'/>            | a-b 5..9
        ``                 | E start='5' end='Infinity'/><edge source='b' target='c' start='1' end='9'/>     | b-c 1..9, a-b 5..9
        ``                 | E /><edge source='b' target='c' start='1' end='9'/>                             | a-b 1..9, b-c 1..9
        start='0' end='20' | E start='5'/><edge source='b' target='c' end='9'/>                              | b-c 0..9, a-b 5..20
        end='20'           | <node id='a'><spells><spell start='0' end='8'/></spells></node>E start='5'/>    | a-b 5..8
        mode='slice' start='3' end='4' | E />                                                                | a-b 3..4
        """)
    void gexfGivesTheTimesOfItsEdges(String attributes, String content, String expected) throws IOException {
        TraceFile file = read(gexf(attributes, content));
        assertThat(file.format()).isEqualTo(TraceFormat.GEXF);
        assertThat(contacts(file)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <node id='a' start='1' end='2'/>E />     | static
        <node id='a'/>                           | holds no contact
        <edge source='a' start='1' end='2'/>     | has no target
        E start='soon' end='2'/>                 | is not a time
        E intervals='[1, 2, 3]'/>                | is not two times
        E start='1' end='2'>                     | not valid XML
        """)
    void badGexfGetsItsCause(String content, String message) {
        assertThatThrownBy(() -> read(gexf("", content)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void gexfMayBeOneLongLineButKeepsTheOtherLimits() throws IOException {
        String padding = ("<meta>" + "x".repeat(Limits.LINE_LENGTH / 4) + "</meta>").repeat(5);
        assertThat(contacts(read(gexf("", padding + "E start='1' end='2'/>")))).isEqualTo("a-b 1..2");
        assertThatThrownBy(() -> read(gexf("", "<nodes>".repeat(100)))).hasMessageContaining("more than 100 deep");
    }

    @Test
    void gexfLoadsNoOutsideEntity() throws IOException {
        String doctype = "<!DOCTYPE gexf [<!ENTITY more SYSTEM '"
                + write("more.xml", EDGE + " start='1' end='2'/>").toUri() + "'>]>";
        assertThatThrownBy(() -> read(doctype + gexf("", "&more;"))).hasMessageContaining("not valid XML");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        st 1~ae e 'a b'>"c d"~st 2                                     | a b-c d 1..2
        st 1~ae→e A→<B~st→2 # late~de e#gone~st 3                      | A-B 1..2
        st 1~ae e 'it\\'s' "<B>"~st 2                                  | <B>-it's 1..2
        st 1~ae e O'Neil B by=O'Neil # it's up~st 2                    | B-O'Neil 1..2
        st 1~ae e A B c:#FF0000 label='x~de e~# y'~st 2                | A-B 1..2
        st 1~ae 'e~1' A B~st 2~de 'e~1'~st 3                           | A-B 1..2
        st 1~ae e A B~ae f B C~ae g A C~st 2~dn B~st '3'~cl~st 4       | A-B 1..2, A-C 1..3, B-C 1..2
        st 1~dn A~ae e A B~ae f A C~st 2~de f~ae f B C~st 3~dn A~st 4  | A-B 1..3, A-C 1..2, B-C 2..4
        st 2024-03-18 00:00:05~ae e A B~st "2024-03-18 00:00:09" # a:b | A-B 5..9
        ae e A B~st 1710720005~st 1710720009                           | A-B 5..9
        st 1~ae e A B~st 2~DGS004~second 0 0~st 3                      | A-B 1..3
        """)
    void dgsIsSplitAsGraphStreamSplitsIt(String events, String expected) throws IOException {
        assertThat(contacts(read("~DGS004~Bob's graph 0 0~" + events))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        st 1~cg a="x~ae e A B       | line 4: a quote is opened
        cg a="x~y"~st 1~ea e A B    | line 6: "ea"
        st 1~ae e A >               | line 4: column 4 is empty
        ae e A B                    | no steps
        """)
    void badDgsGetsItsPlaceAndCause(String events, String message) {
        assertThatThrownBy(() -> read("DGS004~g 0 0~" + events))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
