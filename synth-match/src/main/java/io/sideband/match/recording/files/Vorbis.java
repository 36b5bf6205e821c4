package io.sideband.match.recording.files;

import com.github.trilarion.sound.vorbis.jcraft.jogg.Packet;
import com.github.trilarion.sound.vorbis.jcraft.jogg.Page;
import com.github.trilarion.sound.vorbis.jcraft.jogg.StreamState;
import com.github.trilarion.sound.vorbis.jcraft.jogg.SyncState;
import com.github.trilarion.sound.vorbis.jcraft.jorbis.Block;
import com.github.trilarion.sound.vorbis.jcraft.jorbis.Comment;
import com.github.trilarion.sound.vorbis.jcraft.jorbis.DspState;
import com.github.trilarion.sound.vorbis.jcraft.jorbis.Info;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Reads the first Vorbis stream of an Ogg file with JOrbis. Its Java Sound provider is not used, since that knows only
 * two channels, rates up to 48 kHz and short comments.
 */
final class Vorbis {
    private static final String SIGNATURE = "\1vorbis";
    private static final int SURROUND_CHANNELS = 6;
    private static final int BYTES_AT_ONCE = 1 << 16;

    private final InputStream in;
    private final SyncState pages = new SyncState();
    private final Page page = new Page();
    private final StreamState packets = new StreamState();
    private final Packet packet = new Packet();

    private Vorbis(InputStream in) {
        this.in = in;
    }

    static void read(Input file, Mixdown mix) throws IOException {
        new Vorbis(file.stream()).read(mix);
    }

    private void read(Mixdown mix) throws IOException {
        Info info = headers();
        // The last channel of 5.1 is the subwoofer's, of which JOrbis can make noise. No downmix has it.
        int channels = info.channels == SURROUND_CHANNELS ? SURROUND_CHANNELS - 1 : info.channels;
        mix.begin(info.rate, channels);
        mix.setLossy();
        DspState decoder = new DspState();
        decoder.synthesis_init(info);
        Block block = new Block(decoder);
        float[][][] samples = new float[1][][];
        int[] starts = new int[info.channels];
        while (!mix.isFull() && nextPacket()) {
            if (packet.e_o_s != 0 && packet.granulepos > 0) {
                mix.endAt(packet.granulepos);
            }
            // A decoder is to pass over a packet that holds no sound.
            if (block.synthesis(packet) == 0) {
                decoder.synthesis_blockin(block);
            }
            int frames = decoder.synthesis_pcmout(samples, starts);
            for (int frame = 0; frame < frames; frame++) {
                for (int channel = 0; channel < channels; channel++) {
                    mix.add(samples[0][channel][starts[channel] + frame]);
                }
            }
            decoder.synthesis_read(frames);
        }
    }

    /** Reads the format, the comments and the setup. The first pages each open a stream, which may be of video. */
    private Info headers() throws IOException {
        do {
            nextPage();
            if (page.bos() == 0) {
                throw new UnsupportedSound(" with no Vorbis in it");
            }
        } while (!new String(page.body_base, page.body, page.body_len, StandardCharsets.ISO_8859_1)
                .startsWith(SIGNATURE));
        packets.init(page.serialno());
        packets.pagein(page);
        Info info = new Info();
        info.init();
        Comment comment = new Comment();
        comment.init();
        check(nextPacket() && info.synthesis_headerin(comment, packet) == 0);
        check(nextPacket() && info.synthesis_headerin(comment, packet) == 0);
        check(nextPacket());
        int channels = info.channels;
        byte[] setup = Arrays.copyOfRange(packet.packet_base, packet.packet, packet.packet + packet.bytes);
        packet.packet_base = VorbisSetup.padded(setup, channels);
        packet.packet = 0;
        packet.bytes = packet.packet_base.length;
        info.channels = VorbisSetup.paddedChannels(channels);
        check(info.synthesis_headerin(comment, packet) == 0);
        info.channels = channels;
        return info;
    }

    /** Returns false at the stream's end. */
    private boolean nextPacket() throws IOException {
        while (!isFound(packets.packetout(packet))) {
            if (packets.eof() != 0) {
                return false;
            }
            nextPage();
            // It turns down the pages of other streams.
            packets.pagein(page);
        }
        return true;
    }

    private void nextPage() throws IOException {
        while (!isFound(pages.pageout(page))) {
            int at = pages.buffer(BYTES_AT_ONCE);
            int count = in.read(pages.data, at, BYTES_AT_ONCE);
            if (count < 0) {
                throw new EOFException();
            }
            pages.wrote(count);
        }
    }

    /** JOrbis answers 1 for a page or packet, 0 if it needs more, and −1 for a wrong CRC or a hole. */
    private static boolean isFound(int answer) {
        check(answer >= 0);
        return answer > 0;
    }

    private static void check(boolean isRight) {
        if (!isRight) {
            throw new IllegalArgumentException("a page or a header is damaged");
        }
    }
}
