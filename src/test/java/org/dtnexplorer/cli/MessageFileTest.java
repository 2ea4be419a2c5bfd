package org.dtnexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class MessageFileTest extends CommandFixture {
    private Outcome runWith(String messages) throws IOException {
        String trace = file("contacts.txt", "0 CONN n1 n5 up\n100 CONN n1 n5 down\n");
        return run(
                "run",
                trace,
                "--json",
                "--set",
                "traffic.file=" + file("messages.txt", messages),
                "--set",
                "protocols=[{\"type\":\"direct\"}]");
    }

    @Test
    void aHostIsKnownByItsNumberAndNeedsNoContact() throws IOException {
        Outcome outcome = runWith("10 C M1 1 p5 500\n20 C M2 n3 5 500\n");
        assertThat(outcome.json().at("/results/0/created").asInt()).isEqualTo(2);
        assertThat(outcome.json().at("/results/0/delivered").asInt()).isEqualTo(1);
        assertThat(outcome.err()).contains("1 host with no contact (n3)");
    }

    @Test
    void messagesOfAnotherNetworkAreRefused() throws IOException {
        assertThat(runWith("10 C M1 7 8 500\n").err()).contains("line 1", "there is no node \"8\"");
        assertThat(runWith("10 C M1 n1 nfive 500\n").err()).contains("there is no node \"nfive\"");
    }

    @Test
    void responsesThatAreNotSentAreNoted() throws IOException {
        assertThat(runWith("10 C M1 n1 n5 500 200\n").err()).contains("ask for a response, which is not sent: 1.");
    }
}
