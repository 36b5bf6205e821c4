package io.sideband.app.device;

import io.sideband.control.ProgramMap;
import io.sideband.format.Song;
import io.sideband.live.session.LiveSession;
import io.sideband.song.SongPlan;
import java.util.function.BooleanSupplier;

/** Has a song heard on the live instrument. */
record SessionSongOutput(LiveSession session) implements SongPlayer.Output {
    private static final byte SYSTEM_RESET = (byte) 0xFF;

    @Override
    public void begin(SongPlan plan) {
        session.control(plan::prepare);
    }

    @Override
    public void send(Song.Event event, long nanos) {
        session.sendUnfiltered(event.message(), nanos);
    }

    @Override
    public void awaitSilence(BooleanSupplier isWanted) {
        new Silence(session, isWanted).await(this::end);
    }

    @Override
    public void end() {
        session.control(controls -> {
            controls.send(new byte[] {SYSTEM_RESET});
            controls.setProgramMap(ProgramMap.BY_NUMBER);
        });
    }
}
