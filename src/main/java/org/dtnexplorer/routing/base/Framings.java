package org.dtnexplorer.routing.base;

import org.dtnexplorer.routing.Setting;
import org.dtnexplorer.routing.SettingException;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Checks a protocol's frame and slot. */
public final class Framings {
    private Framings() {}

    /** An error names the setting {@code blamed}. */
    public static Framing of(long frame, long slot, int maxSlots, Setting<Long> blamed) {
        String both = "a slot of " + Times.format(slot) + " and a frame of " + Times.format(frame);
        if (frame % slot != 0) {
            throw new SettingException(blamed, both + " do not fit; make the frame a whole number of slots");
        }
        if (frame / slot > maxSlots) {
            throw new SettingException(
                    blamed, both + " make more than " + Numbers.grouped(maxSlots) + " slots; use longer slots");
        }
        return new Framing(slot, (int) (frame / slot));
    }
}
