package io.sideband.engine.effects;

import io.sideband.control.EffectParameter;
import io.sideband.control.Effects;
import io.sideband.engine.kernel.Buses;

/** One effect with its send and its level. It runs only from the first sound that it is sent to the end of its tail. */
final class EffectChannel {
    /** A tail ends below this level: −108 dB. */
    private static final float QUIET = 4e-6f;

    private final Send send;
    private final Effect effect;
    private final EffectParameter mix;
    private final Ramp level = new Ramp();
    private Effects settings = Effects.OFF;
    private boolean isRunning;
    private boolean isEnding;
    private boolean wasHeardInTick;
    private int quietSamples;

    EffectChannel(Send send, Effect effect, EffectParameter mix) {
        this.send = send;
        this.effect = effect;
        this.mix = mix;
    }

    /** Returns whether it is off and has faded out, and these settings leave it so. */
    boolean staysOff(Effects next) {
        return next.get(mix) == 0 && level.restsAt(0);
    }

    boolean isRunning() {
        return isRunning;
    }

    /** Fades out what it holds, from the next tick on. */
    void endTail() {
        isEnding = isRunning;
    }

    void jumpTo(Effects next) {
        level.jumpTo(next.get(mix) / 100);
        send.gain.jumpTo(next.get(mix) > 0 ? 1 : 0);
    }

    void beginTick(Effects next) {
        settings = next;
        if (isEnding || next.get(mix) == 0) {
            level.fadeOut();
            send.gain.moveTo(send.gain.end());
        } else {
            level.follow(next.get(mix) / 100);
            send.gain.follow(1);
        }
        if (level.restsAt(0)) {
            send.gain.jumpTo(0);
        }
        if (isRunning) {
            quietSamples = wasHeardInTick ? 0 : quietSamples + Effect.TICK;
            wasHeardInTick = false;
            if (level.restsAt(0) || quietSamples > effect.memory()) {
                stop();
            } else {
                effect.beginTick(next);
            }
        }
    }

    /** Adds the effect's sound for a piece of the tick, which lies at the offset in the buses. */
    void addTo(float[] left, float[] right, Buses buses, int offset, int from, int to) {
        if (level.restsAt(0)) {
            return;
        }
        int firstSound = send.take(buses, offset, from, to);
        int start = isRunning ? from : firstSound;
        if (start == to) {
            return;
        }
        if (!isRunning) {
            isRunning = true;
            effect.jumpTo(settings);
            effect.beginTick(settings);
        }
        send.convert(start, to);
        effect.process(send.left, send.right, start, to);
        for (int i = start; i < to; i++) {
            left[i] += send.left[i] * level.at(i);
            right[i] += send.right[i] * level.at(i);
        }
        wasHeardInTick |= firstSound < to;
        for (int i = start; i < to && !wasHeardInTick; i++) {
            wasHeardInTick = Math.abs(send.left[i]) + Math.abs(send.right[i]) > QUIET;
        }
    }

    private void stop() {
        isRunning = false;
        isEnding = false;
        send.clear();
        effect.clear();
    }
}
