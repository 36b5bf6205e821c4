package io.sideband.format;

import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The two SysEx messages in which a DX7 sends and receives patches. Any thread may call. */
public final class Dx7Dump {
    static final int YAMAHA = 0x43;
    static final int VOICE_FORMAT = 0;
    static final int BANK_FORMAT = 9;

    /** F0, the maker, the device, the format and a two-byte count. */
    static final int HEADER_LENGTH = 6;

    private static final int BANK_LENGTH = Bank.DX7_SIZE * VoiceBytes.PACKED.length();

    private Dx7Dump() {}

    /** Returns the 163-byte single-voice dump for device 0 to 15. */
    public static byte[] ofPatch(Patch patch, int device) {
        return framed(VOICE_FORMAT, device, VoiceBytes.SINGLE.write(patch));
    }

    /**
     * Returns the 4,104-byte bank dump for device 0 to 15. Spare slots hold the initial patch.
     *
     * @throws IllegalArgumentException if the bank has more than 32 patches
     */
    public static byte[] ofBank(Bank bank, int device) {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (Patch patch : filled(bank)) {
            data.writeBytes(VoiceBytes.PACKED.write(patch));
        }
        return framed(BANK_FORMAT, device, data.toByteArray());
    }

    /** Returns the patch, if the message is a whole single-voice dump. Its count and checksum may be wrong. */
    public static Optional<Patch> patchIn(byte[] message) {
        return is(message, VOICE_FORMAT, VoiceBytes.SINGLE.length())
                ? Optional.of(VoiceBytes.SINGLE.read(message, HEADER_LENGTH))
                : Optional.empty();
    }

    /** Returns the bank, if the message is a whole bank dump. Its count and checksum may be wrong. */
    public static Optional<Bank> bankIn(byte[] message) {
        if (!is(message, BANK_FORMAT, BANK_LENGTH)) {
            return Optional.empty();
        }
        List<Patch> patches = new ArrayList<>();
        for (int slot = 0; slot < Bank.DX7_SIZE; slot++) {
            patches.add(VoiceBytes.PACKED.read(message, HEADER_LENGTH + slot * VoiceBytes.PACKED.length()));
        }
        return Optional.of(new Bank(patches));
    }

    /** Returns 32 patches: the bank's, and then initial ones. */
    static List<Patch> filled(Bank bank) {
        List<Patch> patches = new ArrayList<>(bank.patches());
        if (patches.size() > Bank.DX7_SIZE) {
            throw new IllegalArgumentException("a bank dump holds 32 patches, not " + patches.size());
        }
        while (patches.size() < Bank.DX7_SIZE) {
            patches.add(Patch.initial());
        }
        return patches;
    }

    static int checksum(byte[] data, int offset, int length) {
        int sum = 0;
        for (int i = offset; i < offset + length; i++) {
            sum += data[i];
        }
        return -sum & 0x7F;
    }

    static byte[] framed(int format, int device, byte[] data) {
        if (device < 0 || device > 15) {
            throw new IllegalArgumentException("device must be from 0 to 15, not " + device);
        }
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        for (int value : new int[] {0xF0, YAMAHA, device, format, data.length >> 7, data.length & 0x7F}) {
            message.write(value);
        }
        message.writeBytes(data);
        message.write(checksum(data, 0, data.length));
        message.write(0xF7);
        return message.toByteArray();
    }

    private static boolean is(byte[] message, int format, int dataLength) {
        int trailer = message.length - HEADER_LENGTH - dataLength;
        return (trailer == 1 || trailer == 2)
                && message[0] == (byte) 0xF0
                && message[1] == YAMAHA
                && (message[2] & 0xF0) == 0
                && message[3] == format;
    }
}
