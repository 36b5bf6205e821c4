package io.sideband.app.device;

import io.sideband.format.Song;
import io.sideband.live.session.LiveSession;
import io.sideband.song.SongPlan;
import java.util.function.BooleanSupplier;

/** Has a song heard on the live instrument. */
record SessionSongOutput(LiveSession session) implements SongPlayer.Output {
    @Override
    public void begin(SongPlan plan) {
        session.beginSong(plan);
    }

    @Override
    public void send(Song.Event event, long nanos) {
        session.sendSongEvent(event, nanos);
    }

    @Override
    public void awaitSilence(BooleanSupplier isWanted) {
        new Silence(session, isWanted).await(this::end);
    }

    @Override
    public void end() {
        session.endSong();
    }
}
