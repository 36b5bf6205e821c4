package io.sideband.format.performances;

import io.sideband.control.MixParameter;
import io.sideband.control.PartMix;
import io.sideband.control.PartRouting;

/** A TX802's performance: eight tone generators, each a part or lending its two notes to another. */
final class Tx802Performance {
    // In bytes, each of which is sent as two hexadecimal digits.
    static final int SINGLE_LENGTH = 116;
    static final int PACKED_LENGTH = 84;

    private static final int GENERATORS = 8;
    private static final int NAME_LENGTH = 20;
    private static final int NO_DETUNE = 7;

    /** Where the first generator's value is: in a single performance, and in some bits of a packed one. */
    private enum Field {
        OWNER(0, 0, 5, 3, 7),
        CHANNEL(8, 0, 0, 5, 16),
        VOICE(16, 8, 0, 8, 255),
        DETUNE(24, 32, 3, 4, 14),
        VOLUME(32, 24, 0, 8, 99),
        OUTPUT(40, 32, 0, 2, 3),
        LOWEST_KEY(48, 40, 0, 8, 127),
        HIGHEST_KEY(56, 48, 0, 8, 127),
        SHIFT(64, 56, 0, 6, 48),
        ALTERNATE(80, 32, 2, 1, 1);

        final int single;
        final int packed;
        final int lowestBit;
        final int bits;
        final int maximum;

        Field(int single, int packed, int lowestBit, int bits, int maximum) {
            this.single = single;
            this.packed = packed;
            this.lowestBit = lowestBit;
            this.bits = bits;
            this.maximum = maximum;
        }
    }

    private final Draft draft;
    private final boolean isPacked;

    private Tx802Performance(byte[] bytes) {
        draft = new Draft(bytes);
        isPacked = bytes.length == PACKED_LENGTH;
    }

    static Draft read(byte[] digits) {
        byte[] bytes = new byte[digits.length / 2];
        boolean isDamaged = false;
        for (int i = 0; i < digits.length; i++) {
            int digit = Character.digit(digits[i], 16);
            isDamaged |= digit < 0;
            bytes[i / 2] = (byte) (bytes[i / 2] << 4 | Math.max(0, digit));
        }
        Tx802Performance reader = new Tx802Performance(bytes);
        reader.draft.isOutOfRange = isDamaged;
        reader.draft.readName(bytes.length - NAME_LENGTH, NAME_LENGTH);
        for (int generator = 0; generator < GENERATORS; generator++) {
            if (generator == 0 || reader.get(Field.OWNER, generator) == generator) {
                reader.addPart(generator);
            }
        }
        return reader.draft;
    }

    /** Its tuning is left out: the factory's performances seem to hold leftovers there, which is a guess. */
    private void addPart(int generator) {
        int lowest = get(Field.LOWEST_KEY, generator);
        int highest = get(Field.HIGHEST_KEY, generator);
        PartRouting routing = PartRouting.of(get(Field.CHANNEL, generator))
                .withShift(get(Field.SHIFT, generator) - Draft.NO_SHIFT)
                .withAlternates(generator > 0 && get(Field.ALTERNATE, generator) == 1);
        if (lowest > highest) {
            draft.warnings.add(
                    "part " + (draft.voices.size() + 1) + " is off, since its lowest key is above its highest");
        }
        // Output I is the left, and II the right.
        int output = get(Field.OUTPUT, generator);
        PartMix mix = Draft.mix(
                GuessedAmounts.level(get(Field.VOLUME, generator)),
                100 * ((output >> 1) - (output & 1)),
                GuessedAmounts.DETUNE_CENTS * (get(Field.DETUNE, generator) - NO_DETUNE));
        draft.add(
                get(Field.VOICE, generator),
                Draft.BLANK
                        .withRouting(
                                lowest > highest
                                        ? routing.withChannel(PartRouting.NO_CHANNEL)
                                        : routing.withKeys(lowest, highest))
                        .withMix(mix.with(MixParameter.MUTE, output == 0 ? 1 : 0)));
    }

    private int get(Field field, int generator) {
        int value = isPacked
                ? (draft.at(field.packed + generator) >> field.lowestBit) & ((1 << field.bits) - 1)
                : draft.at(field.single + generator);
        return draft.inRange(value, field.maximum);
    }
}
