package io.sideband.format.dx7;

import io.sideband.format.input.Bytes;
import io.sideband.patch.Address;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;

/**
 * Tells DX7 voices from other bytes where no header vouches for them. Ranges alone would pass any table of small
 * numbers, so a voice must also be named, filled and able to sound.
 */
public final class Plausibility {
    /** Random bytes have about 35 faults in a packed voice, and text has at least 14. */
    private static final int MOST_FAULTS = 6;

    private static final int FEWEST_NAME_CHARACTERS = 8;

    /** The initial voice has over 60 bytes that are not zero. */
    private static final int FEWEST_FILLED_BYTES = 32;

    private static final int AUDIBLE_LEVEL = 64;

    private Plausibility() {}

    public static boolean isVoice(VoiceBytes layout, byte[] data, int offset) {
        if (offset + layout.length() > data.length || faults(layout, data, offset) > MOST_FAULTS) {
            return false;
        }
        return (isNamed(layout, data, offset) || faults(layout, data, offset) == 0)
                && filled(data, offset, layout.nameOffset()) >= FEWEST_FILLED_BYTES
                && canSound(layout, data, offset);
    }

    /** Returns whether the slot is named and faultless, like the silent "----------" that fills a bank up. */
    public static boolean isFiller(VoiceBytes layout, byte[] data, int offset) {
        return isNamed(layout, data, offset) && faults(layout, data, offset) == 0;
    }

    /** Returns whether the slot is one byte over and over, as erased memory and padding are. */
    public static boolean isBlank(byte[] data, int offset, int length) {
        for (int i = offset + 1; i < offset + length; i++) {
            if (data[i] != data[offset]) {
                return false;
            }
        }
        return true;
    }

    /** Counts the voices among slots that lie {@code stride} bytes apart. */
    public static int voices(VoiceBytes layout, byte[] data, int offset, int stride, int slots) {
        int count = 0;
        for (int slot = 0; slot < slots; slot++) {
            count += isVoice(layout, data, offset + slot * stride) ? 1 : 0;
        }
        return count;
    }

    /** Bit 7 is no fault: some librarians set it freely. */
    public static int faults(VoiceBytes layout, byte[] data, int offset) {
        return layout.valuesOutOfRange(data, offset) + layout.bytesWithStrayBits(data, offset, 0x7F);
    }

    private static boolean isNamed(VoiceBytes layout, byte[] data, int offset) {
        return Bytes.printable(data, offset + layout.nameOffset(), Patch.NAME_LENGTH) >= FEWEST_NAME_CHARACTERS;
    }

    private static int filled(byte[] data, int offset, int length) {
        int count = 0;
        for (int i = offset; i < offset + length; i++) {
            count += data[i] != 0 ? 1 : 0;
        }
        return count;
    }

    private static boolean canSound(VoiceBytes layout, byte[] data, int offset) {
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            int firstLevel = new Address(operator, Parameter.LEVEL_1).number();
            int peak = 0;
            for (int level = firstLevel; level < firstLevel + 4; level++) {
                peak = Math.max(peak, layout.stored(data, offset, level));
            }
            int output = layout.stored(data, offset, new Address(operator, Parameter.OUTPUT_LEVEL).number());
            if (Math.min(peak, output) >= AUDIBLE_LEVEL) {
                return true;
            }
        }
        return false;
    }
}
