package io.sideband.engine.output;

/** Rounds samples to 16 bits. Triangular dither keeps a dying note from turning into a buzz; silence stays silent. */
public final class Dither {
    private long noise;

    public short toShort(float sample) {
        // Knuth's linear congruential generator for 64 bits.
        noise = noise * 6364136223846793005L + 1442695040888963407L;
        float dither = sample == 0 ? 0 : (float) ((noise >>> 48) - (noise >>> 32 & 0xFFFF)) / 0x10000;
        int rounded = (int) Math.rint(sample * 0x8000 + dither);
        return (short) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, rounded));
    }
}
