package io.sideband.app.ui.play;

import io.sideband.app.device.SongPlayer;
import io.sideband.app.files.Messages;
import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;
import io.sideband.app.ui.kit.Caption;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.PushButton;
import io.sideband.app.ui.kit.Refreshable;
import io.sideband.app.ui.kit.Slider;
import io.sideband.app.ui.kit.Stack;
import io.sideband.app.ui.kit.ThemeColour;
import java.util.Locale;

/** The song's title and position, with its buttons. It shows from when a song is loaded until it is put away. */
public final class Transport extends Stack implements Refreshable {
    /** The position's slider has this many steps. */
    private static final int STEPS = 1000;

    private final SongPlayer songs;
    private boolean putAway;

    public Transport(WindowModel model, SongPlayer songs) {
        super(true, 6);
        this.songs = songs;
        Control play = Control.toggle("song.play", "Play or pause the song", songs::isPlaying, this::setPlaying);
        Control loop = Control.toggle("song.loop", "Loop the song", songs::isLooping, songs::setLooping);
        Control.Range steps = new Control.Range(0, STEPS, 0);
        Control position = Control.of(
                        "song.position",
                        "Place in the song",
                        steps,
                        () -> songs.length() > 0 ? steps.at(songs.position() / songs.length()) : 0,
                        step -> songs.seek(steps.share(step) * songs.length()))
                .numbered(step -> clock(steps.share(step) * songs.length()));
        asCard(3)
                .fixed(new PushButton(model, play, () -> songs.isPlaying() ? "Pause" : "Play"), 52)
                .fixed(PushButton.action(model, "song.stop", "Stop the song", "Stop", songs::stop), 46)
                .fixed(new PushButton(model, loop, "Loop"), 46)
                .share(
                        new Caption(
                                "Song",
                                () -> Messages.printable(songs.title()),
                                Painter.Type.HEADING,
                                ThemeColour.TEXT),
                        1)
                .share(new Slider(model, position), 2.5)
                .fixed(
                        new Caption(
                                "Song time",
                                () -> clock(songs.position()) + " / " + clock(songs.length()),
                                Painter.Type.NUMBER,
                                ThemeColour.TEXT),
                        76)
                .fixed(PushButton.action(model, "song.close", "Put the song away", "Close", this::putAway), 50);
    }

    @Override
    public void refresh() {
        putAway &= !songs.isPlaying();
        setVisible(songs.isLoaded() && !putAway);
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void setPlaying(boolean on) {
        if (on) {
            songs.play();
        } else {
            songs.pause();
        }
        Refreshable.refreshAll(this);
    }

    private void putAway() {
        songs.stop();
        putAway = true;
        refresh();
    }

    private static String clock(double seconds) {
        return String.format(Locale.ROOT, "%d:%02d", (long) seconds / 60, (long) seconds % 60);
    }
}
