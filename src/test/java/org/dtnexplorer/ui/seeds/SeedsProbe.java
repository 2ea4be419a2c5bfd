package org.dtnexplorer.ui.seeds;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.ScenarioDocument;

/** What the tests of the Seeds tab share. */
public final class SeedsProbe {
    private SeedsProbe() {}

    /** So small that its whole curve takes a moment. */
    public static ScenarioDocument smallTimetable() {
        return Sample.TIMETABLE
                .document()
                .with("timetable", "{ \"people\": 4, \"rooms\": 5, \"days\": 2 }")
                .with(
                        "traffic",
                        "{ \"rate\": \"1bps\", \"size\": \"500B\", \"start\": 0, \"end\": \"1d\", \"deadline\": \"12h\" }")
                .with("protocols", "[{ \"type\": \"epidemic\" }, { \"type\": \"first-contact\" }]")
                .with("end", "2d")
                .with("seed", "1")
                .with("view", "");
    }

    /** Where on the screen a plot shows an x value. */
    public static Point2D positionOf(Node plot, double value) {
        PlotCanvas canvas = (PlotCanvas) plot;
        return canvas.localToScreen(
                canvas.plot().orElseThrow().pixelOf(value, canvas.getWidth()), canvas.getHeight() / 2);
    }
}
