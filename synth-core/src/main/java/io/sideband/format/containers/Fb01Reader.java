package io.sideband.format.containers;

import io.sideband.format.dx7.BulkDump;
import io.sideband.format.dx7.Plausibility;
import io.sideband.format.fouroperator.Fb01Voice;
import io.sideband.format.fouroperator.Losses;
import io.sideband.format.input.Bytes;
import io.sideband.format.sysex.Block;
import java.util.Arrays;

/** FB-01 dumps, whose voices come in packets of nibbles with a checksum each, and the CX5M's .VOG files. */
final class Fb01Reader {
    private static final int BANK_VOICES = 48;

    /** A two-byte count, 128 nibbles and a checksum. */
    private static final int PACKET_LENGTH = 131;

    /** The packet with the bank's name: a count, 64 nibbles and a checksum. */
    private static final int NAME_PACKET_LENGTH = 67;

    private static final int FB01 = 0x75;

    private Fb01Reader() {}

    /** Reads the message whose maker's number is at this offset, and returns its end: that offset if it is no dump. */
    static int readMessage(byte[] data, int start, int maker, FoundPatches found) {
        if (Bytes.at(data, maker) != BulkDump.YAMAHA) {
            return maker;
        }
        boolean addressed = Bytes.at(data, maker + 1) == FB01;
        int first = found.patchCount();
        boolean isBank = true;
        int end = maker;
        if (addressed && Bytes.has(data, maker + 3, "\0\0") && Bytes.has(data, maker + 6, "\0\100")) {
            end = readPackets(data, maker + 6 + NAME_PACKET_LENGTH, BANK_VOICES, found);
        } else if (Bytes.at(data, maker + 1) >> 4 == 0 && Bytes.has(data, maker + 2, "\14\0\100")) {
            end = readPackets(data, maker + 3 + NAME_PACKET_LENGTH, BANK_VOICES, found);
        } else if (addressed && (Bytes.at(data, maker + 3) & 0xD8) == 8 && Bytes.has(data, maker + 4, "\0\0")) {
            end = readPackets(data, maker + 6, 1, found);
            isBank = false;
        }
        if (end > maker) {
            int device = Bytes.at(data, maker + (addressed ? 2 : 1)) & 0x0F;
            int count = found.patchCount() - first;
            found.add(new Block(Block.Content.CONVERTED_VOICES, isBank, device, Block.NO_HALF, start, first, count));
        }
        return Math.max(maker, end);
    }

    /** A .VOG has no signature: it is known by its length and its content. */
    static void readVoiceFile(byte[] data, FoundPatches found) {
        int header = data.length - BANK_VOICES * Fb01Voice.LENGTH;
        if (header != 39 && header != 7) {
            return;
        }
        byte[][] voices = new byte[BANK_VOICES][];
        Arrays.setAll(
                voices,
                slot -> Arrays.copyOfRange(
                        data, header + slot * Fb01Voice.LENGTH, header + (slot + 1) * Fb01Voice.LENGTH));
        if (2 * Arrays.stream(voices).filter(Fb01Voice::isPlausible).count() > BANK_VOICES
                && !Signatures.isText(data)) {
            for (byte[] voice : voices) {
                add(voice, found);
            }
            found.count("CX5M bank");
        }
    }

    /** Returns the end of the last whole packet, or 0 if there is none. */
    private static int readPackets(byte[] data, int first, int expected, FoundPatches found) {
        int voices = 0;
        int packet = first;
        for (; voices < expected && isPacket(data, packet); packet += PACKET_LENGTH) {
            byte[] voice = new byte[Fb01Voice.LENGTH];
            for (int i = 0; i < voice.length; i++) {
                voice[i] = (byte) ((data[packet + 2 + 2 * i] & 0x0F) | (data[packet + 3 + 2 * i] << 4));
            }
            add(voice, found);
            voices++;
            if (!BulkDump.isChecked(data, packet + 2, 2 * voice.length)) {
                found.warn("an FB-01 voice has a wrong checksum, so some values may be damaged");
            }
        }
        if (voices == 0) {
            return 0;
        }
        found.count(expected == 1 ? "FB-01 voice" : "FB-01 bank");
        if (voices < expected) {
            found.warn("an FB-01 bank is cut short: kept " + voices + " of " + expected + " voices");
        }
        return packet;
    }

    private static void add(byte[] voice, FoundPatches found) {
        Losses losses = new Losses();
        found.add(Fb01Voice.convert(voice, losses), losses.lines());
    }

    /** One that holds the start of the next message is cut short. */
    private static boolean isPacket(byte[] data, int packet) {
        int checksum = packet + PACKET_LENGTH - 1;
        int strangers = 0;
        for (int i = packet + 2; i < checksum; i++) {
            if (i >= data.length || Bytes.at(data, i) == 0xF0) {
                return false;
            }
            strangers += Bytes.at(data, i) > 0x0F ? 1 : 0;
        }
        return strangers < Fb01Voice.LENGTH / 4 && !Plausibility.isBlank(data, packet, PACKET_LENGTH - 1);
    }
}
