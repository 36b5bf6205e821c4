package io.sideband.app.plugin.state;

import io.sideband.control.Controls;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the controllers stand that stay where they are left, such as volume, expression and the wheel. Immutable.
 *
 * @param messages that bring the instrument there from a reset, in hexadecimal. A control change names a part in place of a
 *     channel. The others set MIDI's master volume and tuning.
 */
public record Levels(List<String> messages) {
    public static final Levels AT_REST = new Levels(List.of());

    private static final Pattern MESSAGE =
            Pattern.compile("b[0-9a-f]([0-7][0-9a-f]){2}|f07f7f040[134]([0-7][0-9a-f]){2}f7");

    private static final int SYSEX = 0xF0;

    /** Throws an IllegalArgumentException for any other kind of message. */
    public Levels {
        messages = List.copyOf(messages);
        for (String message : messages) {
            if (!MESSAGE.matcher(message).matches()) {
                throw new IllegalArgumentException("not a level: " + message);
            }
        }
    }

    public static Levels of(List<byte[]> messages) {
        return messages.isEmpty()
                ? AT_REST
                : new Levels(messages.stream().map(HexFormat.of()::formatHex).toList());
    }

    /** Where a channel's parts agree, the messages go by that channel, so that the window and a new layer follow them. */
    public void sendTo(Controls controls) {
        for (String text : messages) {
            byte[] message = HexFormat.of().parseHex(text);
            int part = message[0] & 0x0F;
            int channel = controls.routing(part).channel();
            if ((message[0] & 0xFF) == SYSEX) {
                controls.send(message);
            } else if (channel >= 0 && channel < Controls.PARTS && allAgree(controls, channel, part)) {
                controls.send(0xB0 | channel, message[1], message[2]);
            } else {
                controls.sendToPart(message[0] & 0xFF, message[1], message[2]);
            }
        }
    }

    private boolean allAgree(Controls controls, int channel, int part) {
        return controls.zones().masterOf(channel) == channel
                && IntStream.range(0, Controls.PARTS)
                        .filter(other ->
                                other != part && controls.routing(other).hears(channel))
                        .allMatch(other -> ofPart(other).equals(ofPart(part)));
    }

    private List<String> ofPart(int part) {
        String status = "b" + Integer.toHexString(part);
        return messages.stream()
                .filter(message -> message.startsWith(status))
                .map(message -> message.substring(status.length()))
                .toList();
    }
}
