package io.sideband.format.performances;

import io.sideband.patch.Patch;
import java.util.List;

/**
 * The voices that came with some performances.
 *
 * @param memory those from banks
 * @param first the number of the first of these, from 0: a file may hold only a DX7II's voices 33 to 64
 * @param singles those from edit buffers, which go to the parts in order where there are no banks
 */
public record Voices(List<Patch> memory, int first, List<Patch> singles) {
    /** In the internal memory, a cartridge or a preset bank. */
    static final int AREA = 64;
}
