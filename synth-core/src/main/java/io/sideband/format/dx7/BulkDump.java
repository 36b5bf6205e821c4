package io.sideband.format.dx7;

import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** The frame of Yamaha's bulk dumps, which the DX7 and the four-operator instruments share. */
public final class BulkDump {
    public static final int YAMAHA = 0x43;
    public static final int VOICE_FORMAT = 0;
    public static final int BANK_FORMAT = 9;

    /** F0, the maker, the device, the format and a two-byte count. */
    public static final int HEADER_LENGTH = 6;

    private BulkDump() {}

    /** Returns 32 patches: the bank's, and then initial ones. */
    public static List<Patch> filled(Bank bank) {
        List<Patch> patches = new ArrayList<>(bank.patches());
        if (patches.size() > Bank.DX7_SIZE) {
            throw new IllegalArgumentException("a bank dump holds 32 patches, not " + patches.size());
        }
        while (patches.size() < Bank.DX7_SIZE) {
            patches.add(Patch.initial());
        }
        return patches;
    }

    public static int checksum(byte[] data, int offset, int length) {
        int sum = 0;
        for (int i = offset; i < offset + length; i++) {
            sum += data[i];
        }
        return -sum & 0x7F;
    }

    public static byte[] framed(int format, int device, byte[] data) {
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
}
