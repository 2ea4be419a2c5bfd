package org.dtnexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;

class ExportTest extends CommandFixture {
    private static final String EXAMPLE = "samples/paper-example.json";
    private static final int REAPER_BLUE = 0xff0072b2;

    private Path export(String name, String... options) {
        Outcome outcome = run(ArrayUtils.addAll(
                new String[] {"export", EXAMPLE, folder.resolve(name).toString()}, options));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return folder.resolve(name);
    }

    private static List<String> textsOf(Path svg) throws Exception {
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(at -> texts.item(at).getTextContent())
                .toList();
    }

    @Test
    void allGridsAreCardsOnTheGraphWithTheSFramesOfAMeeting() throws Exception {
        assertThat(textsOf(export("cards.svg", "--at", "8h30min", "--show", "all-grids")))
                .contains(
                        "slots 2, 5", "slot 4", "slots 1, 3", "slots 3, 6", "s-frame from B to C", "A·1", "B·1", "D·0")
                .filteredOn(text -> text.startsWith("t-frame to D"))
                .hasSize(3);
    }

    @Test
    void allGridsOfALargerNetworkAreAWallWithEveryNode() throws Exception {
        Path svg = folder.resolve("wall.svg");
        assertThat(run("export", "samples/timetable.json", svg.toString(), "--at", "2d12h10min", "--show", "all-grids")
                        .status())
                .isZero();
        assertThat(textsOf(svg))
                .containsSubsequence(
                        IntStream.rangeClosed(1, 30).mapToObj(String::valueOf).toList())
                .anyMatch(text -> text.startsWith("Each tile: the t-frame to D from "))
                .anyMatch(text -> text.startsWith("meets "));
    }

    @Test
    void anSvgIsVectorAndSaysWhatTheRunHolds() throws Exception {
        Path svg = export(
                "all.svg",
                "--at",
                "22h",
                "--packet",
                "second",
                "--show",
                "panes,grids,journey,charts",
                "--set",
                "protocols[0].label=<b>&\"");
        assertThat(svg).content().doesNotContain("<image", "<b>");
        assertThat(textsOf(svg))
                .contains(
                        "<b>&\"",
                        "Day 1 22:00",
                        "2 of 4 delivered",
                        "Node C: t-frame to D",
                        "Earliest path",
                        "<b>&\" 50.0%");
        assertThat(textsOf(export("grids.svg", "--at", "9h", "--select", "A", "--show", "grids")))
                .containsSequence("3 hops", "D·0", "D·0")
                .doesNotContain("Base station");
    }

    @Test
    void aPngHasTheThemesColours() throws IOException {
        BufferedImage light = ImageIO.read(export("light.PNG").toFile());
        assertThat(List.of(light.getRGB(0, 0), light.getRGB(100, 70))).containsExactly(0xffffffff, REAPER_BLUE);
        assertThat(ImageIO.read(export("dark.png", "--dark").toFile()).getRGB(0, 0))
                .isEqualTo(0xff0d1117);
    }

    @Test
    void aGifLoopsThroughFramesThatHoldOnlyWhatChanged() throws IOException {
        Path gif = export("play.gif", "--at", "18h", "--until", "22h", "--seconds", "1");
        assertThat(Files.readString(gif, StandardCharsets.ISO_8859_1)).contains("NETSCAPE2.0");
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream frames = ImageIO.createImageInputStream(gif.toFile())) {
            reader.setInput(frames);
            assertThat(reader.getNumImages(true)).isEqualTo(20);
            assertThat(reader.read(0).getRGB(50, 35)).isEqualTo(REAPER_BLUE);
            BufferedImage last = reader.read(19);
            assertThat(last.getRGB(50, 35) >>> 24).isZero();
            assertThat(IntStream.of(last.getRGB(0, 0, last.getWidth(), last.getHeight(), null, 0, last.getWidth())))
                    .anyMatch(pixel -> pixel >>> 24 != 0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   a.jpg | --dark         | end it in .png, .svg or .gif
   a.png | --until=9h     | only an animation has an end
   a.gif | --until=1h     | must be later than the start, 6h
   a.gif | --until=9d     | option --until: 9d is outside the run
   a.gif | --seconds=0    | from 1 to 120
   a.svg | --show=journey | give --packet
   a.svg | --show=chart   | did you mean "charts"
   a.svg | --select=Q     | there is no node "Q"
   """)
    void aMistakeIsNamedAndNothingIsWritten(String name, String option, String message) {
        Outcome outcome = run("export", EXAMPLE, folder.resolve(name).toString(), option);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }
}
