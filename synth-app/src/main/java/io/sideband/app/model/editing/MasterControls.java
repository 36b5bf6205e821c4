package io.sideband.app.model.editing;

import io.sideband.app.model.controls.Control;
import io.sideband.control.ControlListener;
import io.sideband.control.Controls;
import io.sideband.control.Master;
import java.util.HexFormat;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The master volume and tune. They are the player's and no part of the sound, so undo leaves them alone. */
public final class MasterControls {
    /** The step below the quietest, which stands for silence. */
    private static final int OFF_DB = -61;

    private static final int LOUDEST_DB = 12;
    private static final int WIDEST_CENTS = (int) Master.WIDEST_TUNE_CENTS;

    /** MIDI's own master volume, in hexadecimal. It multiplies the player's. */
    private static final Pattern MIDI_VOLUME = Pattern.compile("f07f..0401....f7");

    private static final String FULL_MIDI_VOLUME = "f07f7f04017f7ff7";

    private final ModelThreads threads;
    private final Runnable changed;
    private Master master = Master.DEFAULT;
    private boolean offByMidi;

    /** Changes on their way to the instrument. While there are any, its reports are stale. */
    private int pending;

    MasterControls(ModelThreads threads, Runnable changed) {
        this.threads = threads;
        this.changed = changed;
        threads.control().accept(this::listenTo);
    }

    public Control volume() {
        return Control.of(
                        "master.volume",
                        "Master volume",
                        new Control.Range(OFF_DB, LOUDEST_DB, 0),
                        () -> isOff()
                                ? OFF_DB
                                : (int) Math.max(OFF_DB + 1, Math.round(20 * Math.log10(master.volume()))),
                        db -> setVolume(db == OFF_DB ? 0 : Math.pow(10, db / 20.0)))
                .numbered(db -> db == OFF_DB ? "off" : String.valueOf(db));
    }

    public Control tune() {
        return Control.of(
                "master.tune",
                "Master tune",
                new Control.Range(-WIDEST_CENTS, WIDEST_CENTS, 0),
                () -> (int) Math.round(master.tuneCents()),
                cents -> change(old -> new Master(old.volume(), cents)));
    }

    public boolean isOff() {
        return offByMidi || master.volume() == 0;
    }

    private void setVolume(double gain) {
        change(old -> new Master(gain, old.tuneCents()));
        if (offByMidi) {
            offByMidi = false;
            threads.control().accept(controls -> controls.send(HexFormat.of().parseHex(FULL_MIDI_VOLUME)));
        }
    }

    private void hear(byte[] message) {
        boolean isVolume = 2 * message.length == FULL_MIDI_VOLUME.length()
                && MIDI_VOLUME.matcher(HexFormat.of().formatHex(message)).matches();
        if (isVolume || KeyboardState.isReset(message)) {
            boolean off = isVolume && message[5] == 0 && message[6] == 0;
            threads.modelThread().execute(() -> {
                offByMidi = off;
                changed.run();
            });
        }
    }

    private void listenTo(Controls controls) {
        controls.addListener(new ControlListener() {
            @Override
            public void received(byte[] message) {
                hear(message);
            }

            @Override
            public void masterChanged(Master now) {
                report(now, 0);
            }
        });
        report(controls.master(), 0);
    }

    private void change(UnaryOperator<Master> change) {
        master = change.apply(master);
        pending++;
        threads.control().accept(controls -> {
            controls.setMaster(change.apply(controls.master()));
            report(controls.master(), 1);
        });
        changed.run();
    }

    private void report(Master now, int obeyed) {
        threads.modelThread().execute(() -> {
            pending -= obeyed;
            if (pending == 0 && !now.equals(master)) {
                master = now;
                changed.run();
            }
        });
    }
}
