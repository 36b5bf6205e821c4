package io.sideband.live.output;

/** Takes sound at the pace of the clock, and plays none of it. It keeps notes and songs going while no device does. */
public final class SilentDevice implements Device {
    private final double framesPerNano;
    private final int bufferFrames;
    private long lastNanos = System.nanoTime();
    private double waiting;

    public SilentDevice(double sampleRate, int bufferFrames) {
        framesPerNano = sampleRate / 1e9;
        this.bufferFrames = bufferFrames;
    }

    @Override
    public int bufferFrames() {
        return bufferFrames;
    }

    @Override
    public int room() {
        long now = System.nanoTime();
        waiting = Math.max(0, waiting - (double) (now - lastNanos) * framesPerNano);
        lastNanos = now;
        return (int) (bufferFrames - waiting);
    }

    @Override
    public boolean write(float[] left, float[] right, int frames) {
        waiting += frames;
        return true;
    }

    @Override
    public void close() {}
}
