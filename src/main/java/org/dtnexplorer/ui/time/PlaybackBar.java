package org.dtnexplorer.ui.time;

import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.dtnexplorer.playback.Speeds;
import org.dtnexplorer.playback.StepSize;
import org.dtnexplorer.routing.reaper.Framing;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.controls.Glossary;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.units.DayClock;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Times;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Play, step, speed and the clock. */
public final class PlaybackBar extends HBox {
    private final Explorer explorer;
    private final PlaybackViewModel playback;

    public PlaybackBar(Explorer explorer) {
        this.explorer = explorer;
        playback = explorer.playback;
        getStyleClass().add("transport");
        HBox stepBy = styled(new HBox(noShrink(label("Step by", "muted")), noShrink(stepPicker())), "group");
        getChildren()
                .addAll(
                        styled(
                                new HBox(
                                        button(
                                                "to-start",
                                                Feather.SKIP_BACK,
                                                "Go to the start (Home)",
                                                () -> playback.seek(Long.MIN_VALUE)),
                                        button(
                                                "step-back",
                                                Feather.CHEVRON_LEFT,
                                                "Step back (Left)",
                                                () -> playback.step(false)),
                                        playButton(),
                                        button(
                                                "step-forward",
                                                Feather.CHEVRON_RIGHT,
                                                "Step forward (Right)",
                                                () -> playback.step(true)),
                                        button(
                                                "to-end",
                                                Feather.SKIP_FORWARD,
                                                "Go to the end (End)",
                                                () -> playback.seek(Times.NEVER))),
                                "group"),
                        stepBy,
                        speedControl(),
                        clockDisplay());
        explorer.presenting.subscribe(on -> Controls.setShown(stepBy, !on));
        runWhilePlaying();
    }

    private static Button button(String id, Feather icon, String name, Runnable action) {
        Button button = iconButton(icon, name, action);
        button.setId(id);
        return button;
    }

    private Button playButton() {
        FontIcon icon = new FontIcon();
        Button play = styled(new Button("", icon), "accent");
        play.setId("play");
        play.setTooltip(new Tooltip("Play or pause (Space)"));
        play.setOnAction(event -> playback.playing.set(!playback.playing.get()));
        playback.playing.subscribe(playing -> {
            play.setText(playing ? "Pause" : "Play");
            icon.setIconCode(playing ? Feather.PAUSE : Feather.PLAY);
        });
        return play;
    }

    private Picker stepPicker() {
        List<StepSize> steps = List.of(StepSize.values());
        Picker picker = new Picker("Step by", index -> playback.step.set(steps.get(index)));
        picker.setId("step");
        playback.step.subscribe(step -> picker.display(Keywords.of(StepSize.class), steps.indexOf(step)));
        return picker;
    }

    private HBox speedControl() {
        Slider slider = new Slider(0, Speeds.RATES.size() - 1, 0);
        slider.setId("speed");
        slider.setAccessibleText("Speed");
        slider.setBlockIncrement(1);
        Label value = label("", "speed-value");
        value.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> playback.skipping().get()
                                ? "skipping"
                                : Times.formatRounded((double) playback.rate()) + "/s",
                        playback.speed,
                        playback.skipping()));
        playback.speed.subscribe(speed -> {
            if (Math.round(slider.getValue()) != speed.intValue()) {
                slider.setValue(speed.intValue());
            }
        });
        slider.valueProperty().subscribe(position -> playback.speed.set(Math.round(position.floatValue())));
        return styled(new HBox(noShrink(label("Speed", "muted")), slider, value), "group");
    }

    private HBox clockDisplay() {
        Label time = label("", "clock");
        time.setId("clock");
        Label slot = Glossary.withTooltip(noShrink(label("", "slot", "muted")));
        explorer.onSnapshot(snapshot -> {
            DayClock clock = explorer.comparison().get().clock();
            boolean fast = playback.playing.get() && playback.rate() > Times.MINUTE;
            time.setText(fast ? clock.formatMinutes(snapshot.time()) : clock.formatSeconds(snapshot.time()));
            Framing framing = explorer.scenario().framing();
            slot.setText("frame " + (Math.floorDiv(snapshot.time(), framing.frameLength()) + 1) + ", slot "
                    + framing.slotAt(snapshot.time()) + "/" + framing.slots());
        });
        return styled(new HBox(time, slot), "group");
    }

    private void runWhilePlaying() {
        AnimationTimer timer = new AnimationTimer() {
            private long last;

            @Override
            public void start() {
                last = 0;
                super.start();
            }

            @Override
            public void handle(long nanos) {
                playback.tick(last == 0 ? 0 : (nanos - last) / 1e9);
                last = nanos;
            }
        };
        playback.playing.subscribe(playing -> {
            if (playing) {
                timer.start();
            } else {
                timer.stop();
            }
        });
    }
}
