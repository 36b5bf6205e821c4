package io.sideband.app.device.midi;

import static io.sideband.app.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class MidiSourceTest {
    private static final HexFormat HEX = HexFormat.of();

    @Test
    void withoutActiveSensingANoteMayBeHeldForEver() {
        MidiSource source = new MidiSource((message, nanos) -> {});
        source.feed(HEX.parseHex("903c64"), 0, 3, 0);
        long muchLater = System.nanoTime() + 1000 * MidiSource.SENSING_NANOS;
        assertThat(source.releaseIfSilent(muchLater)).isFalse();
        source.feed(HEX.parseHex("fe"), 0, 1, 0);
        assertThat(source.releaseIfSilent(muchLater)).isTrue();
    }

    @Test
    void aRelayThatOverflowsReleasesTheNotes() throws Exception {
        List<String> obeyed = new CopyOnWriteArrayList<>();
        MidiRelay relay = new MidiRelay(new MidiSource((message, nanos) -> obeyed.add(HEX.formatHex(message))));
        relay.offer(HEX.parseHex("903c64"), 3, System.nanoTime());
        relay.offer(new byte[100 * MidiRelay.PACKETS], 100 * MidiRelay.PACKETS, System.nanoTime());
        await("the release", () -> obeyed.equals(List.of("903c64", "803c00")));
        relay.close();
    }
}
