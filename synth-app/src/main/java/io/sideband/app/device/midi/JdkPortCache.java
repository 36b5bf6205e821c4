package io.sideband.app.device.midi;

import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Arrays;
import java.util.List;

/**
 * The JDK reads the ports again only when their number changes, so it misses one that takes another's place. This makes
 * the number seem changed. The JDK then keeps the ports that are still there, open or not. Not thread-safe.
 */
final class JdkPortCache {
    private static final List<String> PROVIDERS =
            List.of("com.sun.media.sound.MidiInDeviceProvider", "com.sun.media.sound.MidiOutDeviceProvider");

    private final File deviceFolder;
    private long lastChangeMillis;

    /** Reading is slow with ALSA, so it is done only when this folder has changed. With no such folder, it always is. */
    JdkPortCache(File deviceFolder) {
        this.deviceFolder = deviceFolder;
    }

    /** Call just before listing the ports. */
    void expire() {
        long changeMillis = deviceFolder.lastModified();
        if (changeMillis == 0 || changeMillis != lastChangeMillis) {
            lastChangeMillis = changeMillis;
            PROVIDERS.forEach(JdkPortCache::lengthen);
        }
    }

    private static void lengthen(String provider) {
        try {
            Field cache = Class.forName(provider).getDeclaredField("infos");
            cache.setAccessible(true);
            if (cache.get(null) instanceof Object[] infos) {
                // The JDK passes over empty places. There are too many for new ports to make the numbers equal again.
                cache.set(null, Arrays.copyOf(infos, infos.length + 1024));
            }
        } catch (ReflectiveOperationException | InaccessibleObjectException otherJdk) {
            // The jar's manifest opens the package. Without that, a swap is seen at the next change of the number.
        }
    }
}
