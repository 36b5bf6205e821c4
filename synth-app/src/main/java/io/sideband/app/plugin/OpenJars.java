package io.sideband.app.plugin;

import java.io.IOException;
import java.net.URL;
import java.util.Collections;

/**
 * Lets the process outlive a move or a rebuild of Sideband, since a host may run for days. Java opens a jar only when it first
 * needs a class from it, and once more, by name, for its first resource. It then keeps both open.
 */
final class OpenJars {
    private OpenJars() {}

    static void keepAll() {
        keepAll(ClassLoader.getSystemClassLoader());
    }

    static void keepAll(ClassLoader loader) {
        try {
            for (URL manifest : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
                manifest.openStream().close();
            }
        } catch (IOException goneAlready) {
            System.err.println(
                    "sideband: its files have been moved; run 'sideband plugin install', and restart the host");
        }
    }
}
