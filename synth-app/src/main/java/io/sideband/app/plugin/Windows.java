package io.sideband.app.plugin;

import java.io.BufferedReader;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.channels.ByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The shim names two of its pipes for each instance, in a line of text. plugin/windows/child.c is the other side. */
final class Windows implements Platform {
    private static final String PIPE = "(" + Pattern.quote("\\\\.\\pipe\\sideband-") + "[0-9a-f]+)";
    private static final Pattern PIPES = Pattern.compile(PIPE + " " + PIPE);

    private final InputStream lifeline;

    Windows(InputStream lifeline) {
        this.lifeline = lifeline;
    }

    @Override
    public void serve(Instances instances) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(lifeline, StandardCharsets.US_ASCII));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            Matcher names = PIPES.matcher(line);
            if (!names.matches()) {
                throw new IOException(NO_HOST);
            }
            try {
                connect(names.group(1), names.group(2), instances);
            } catch (FileNotFoundException removed) {
                // The host has removed the instance meanwhile.
            }
        }
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck")
    public int adoptSoundThread() {
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        return 0;
    }

    private static void connect(String controlName, String soundName, Instances instances) throws IOException {
        ByteChannel control = open(controlName);
        try {
            instances.add(control, open(soundName));
        } catch (FileNotFoundException removed) {
            control.close();
        }
    }

    private static ByteChannel open(String name) throws FileNotFoundException {
        return new RandomAccessFile(name, "rw").getChannel();
    }
}
