package io.sideband.app.plugin;

import java.io.IOException;
import java.nio.channels.ByteChannel;

/** All that the plug-in's process needs of one operating system. plugin/system.h is the other side. */
interface Platform {
    Platform PRESENT = System.getProperty("os.name").startsWith("Windows") ? new Windows(System.in) : new Linux();

    String NO_HOST = "only the plug-in starts this, from a host; see 'sideband plugin --help'";

    interface Instances {
        /** Takes a new instance's two lines, whose reads and writes block. */
        void add(ByteChannel control, ByteChannel sound);
    }

    /** Hands on each instance of the host that started this process, and returns when the host has gone. */
    void serve(Instances instances) throws IOException;

    /** Readies the calling thread to make sound. Returns the number by which the shim can set its priority, or 0. */
    int adoptSoundThread();
}
