package io.sideband.javasound;

import io.sideband.Player;
import io.sideband.control.Controls;
import java.util.function.Consumer;

/** The real engine, on a clock that the test moves. */
final class VirtualInstrument implements TimedInstrument {
    static final long START_NANOS = -123_000_000_000L;

    final Player player = new Player(Player.SINE);
    volatile long nanos = START_NANOS;
    volatile long lastStampNanos;
    volatile boolean isOpen = true;

    @Override
    public long nanoTime() {
        return nanos;
    }

    @Override
    public void send(byte[] message, long stampNanos) {
        lastStampNanos = stampNanos;
        player.controls.send(message);
    }

    @Override
    public void control(Consumer<Controls> action) {
        action.accept(player.controls);
    }

    @Override
    public int voices() {
        return player.voices();
    }

    @Override
    public double latencySeconds() {
        return 0.02;
    }

    @Override
    public void close() {
        isOpen = false;
    }
}
