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

    /** Its data begins with a name of ten characters, which says what it is. */
    public static final int NAMED_FORMAT = 0x7E;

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

    /** Returns whether the right checksum follows the data. Some librarians leave its bit 7 set. */
    public static boolean isChecked(byte[] data, int offset, int length) {
        return offset + length < data.length && (data[offset + length] & 0x7F) == checksum(data, offset, length);
    }

    public static byte[] framed(int format, int device, byte[] data) {
        return framed(format, device, List.of(data));
    }

    /** Returns one message, in which each block has its own count and checksum. */
    public static byte[] framed(int format, int device, List<byte[]> blocks) {
        if (device < 0 || device > 15) {
            throw new IllegalArgumentException("device must be from 0 to 15, not " + device);
        }
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        message.writeBytes(new byte[] {(byte) 0xF0, YAMAHA, (byte) device, (byte) format});
        for (byte[] data : blocks) {
            message.write(data.length >> 7);
            message.write(data.length & 0x7F);
            message.writeBytes(data);
            message.write(checksum(data, 0, data.length));
        }
        message.write(0xF7);
        return message.toByteArray();
    }
}
