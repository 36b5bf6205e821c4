package io.sideband.app.plugin;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** .ci/check-windows-plugin has the real pipes. */
class WindowsTest {
    @Test
    void itOpensNothingButTheShimsPipes(@TempDir Path folder) {
        byte[] files = (folder.resolve("a") + " " + folder.resolve("b") + "\n").getBytes(StandardCharsets.UTF_8);
        Platform windows = new Windows(new ByteArrayInputStream(files));
        assertThatThrownBy(() -> windows.serve((control, sound) -> fail("it opened them")))
                .hasMessage(Platform.NO_HOST);
    }
}
