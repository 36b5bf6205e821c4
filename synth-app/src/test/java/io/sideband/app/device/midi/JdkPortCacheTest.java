package io.sideband.app.device.midi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.reflect.Field;
import javax.sound.midi.MidiSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JdkPortCacheTest {
    @Test
    @SuppressWarnings("LockOnNonEnclosingClassLiteral") // It keeps out the scans of other tests.
    void theJdkReadsItsPortsAgainWhenTheDevicesChangeThoughTheirNumberDoesNot(@TempDir File devices) throws Exception {
        JdkPortCache cache = new JdkPortCache(devices);
        synchronized (MidiPorts.class) {
            cache.expire();
            Object[] before = jdksInputs();
            cache.expire();
            assertThat(jdksInputs()).isSameAs(before);

            assertThat(devices.setLastModified(1000)).isTrue();
            cache.expire();
            assertThat(jdksInputs()).isNotSameAs(before).containsExactly(before);
        }
    }

    private static Object[] jdksInputs() throws ReflectiveOperationException {
        assertThat(MidiSystem.getMidiDeviceInfo()).doesNotContainNull();
        Field infos = Class.forName("com.sun.media.sound.MidiInDeviceProvider").getDeclaredField("infos");
        infos.setAccessible(true);
        return (Object[]) infos.get(null);
    }
}
