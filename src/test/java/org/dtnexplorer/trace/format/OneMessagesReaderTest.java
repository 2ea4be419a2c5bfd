package org.dtnexplorer.trace.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.dtnexplorer.io.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneMessagesReaderTest extends FormatFixture {
    private long sizeOf(String columns) throws IOException {
        return OneMessagesReader.read(new TextFile(write("messages.txt", "10 C M1 1 2 " + columns)))
                .get(0)
                .size();
    }

    @ParameterizedTest
    @CsvSource({"500, 500", "5k, 5000", "2M, 2000000", "5kiB, 5120", "2MiB 1kiB, 2097152", "1GiB 0, 1073741824"})
    void sizesHavePowersOf1000Or1024(String columns, long bytes) throws IOException {
        assertThat(sizeOf(columns)).isEqualTo(bytes);
    }

    @Test
    void theSizeOfAResponseIsCheckedToo() {
        assertThatThrownBy(() -> sizeOf("500 big")).hasMessageContaining("the size in column 7");
    }

    @Test
    void responsesAreNoted() throws IOException {
        assertThat(read("0 CONN 1 2 up~1 C M1 1 2 9 0~2 C M2 1 2 9 5k").notes())
                .anyMatch(note -> note.matches(".*response.*: 1, first on line 3."));
    }
}
