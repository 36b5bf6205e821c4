package io.sideband.app.device.audio;

import io.sideband.app.device.midi.DeviceNames;
import io.sideband.app.device.natives.DriverThread;
import io.sideband.app.device.natives.NativeLibrary;
import io.sideband.live.output.JavaSoundOutput;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.sdl.SDL;
import org.lwjgl.sdl.SDLAudio;
import org.lwjgl.sdl.SDLEvents;
import org.lwjgl.sdl.SDLHints;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.sdl.SDLLog;
import org.lwjgl.sdl.SDLStdinc;
import org.lwjgl.sdl.SDL_Event;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;

/**
 * SDL's audio subsystem. It runs only while it has users, since its link to a sound server does not outlive that server.
 * It reports to the thread that started it, so all of this is for {@link #THREAD}.
 */
final class Sdl {
    /** SDL_THREAD_PRIORITY_TIME_CRITICAL. On Linux it is a nice value, so overload cannot get the process killed. */
    private static final int TIME_CRITICAL = 3;

    static final DriverThread THREAD = new DriverThread("SDL");

    private static final Set<Integer> REMOVED_DEVICES = new HashSet<>();
    private static @Nullable SoundSystem running;
    private static int users;

    static {
        NativeLibrary.configureLwjgl();
    }

    private Sdl() {}

    /**
     * Joins the driver that runs, or starts the first that has an output. Each success needs a {@link #release}.
     *
     * @param only the one driver to try, or null for all
     */
    static SoundSystem acquire(@Nullable SoundSystem only) throws IOException {
        SoundSystem driver =
                running != null ? running : start(only == null ? SoundSystem.on(Platform.get()) : List.of(only));
        running = driver;
        users++;
        return driver;
    }

    static void release() {
        if (--users == 0) {
            running = null;
            SDLInit.SDL_QuitSubSystem(SDLInit.SDL_INIT_AUDIO);
            REMOVED_DEVICES.clear();
        }
    }

    /** Returns SDL's number for each output, by name. */
    static Map<String, Integer> devices() {
        List<Integer> devices = new ArrayList<>();
        IntBuffer numbers = SDLAudio.SDL_GetAudioPlaybackDevices();
        for (int i = 0; numbers != null && i < numbers.limit(); i++) {
            devices.add(numbers.get(i));
        }
        SDLStdinc.SDL_free(numbers);
        return DeviceNames.byName(devices, Sdl::nameOf);
    }

    static String nameOf(int device) {
        return String.valueOf(SDLAudio.SDL_GetAudioDeviceName(device));
    }

    /** Returns whether an open device has gone. SDL goes on asking such a one for sound. */
    static boolean isRemoved(int device) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            SDL_Event event = SDL_Event.malloc(stack);
            while (SDLEvents.SDL_PollEvent(event)) {
                if (event.type() == SDLEvents.SDL_EVENT_AUDIO_DEVICE_REMOVED) {
                    REMOVED_DEVICES.add(event.adevice().which());
                }
            }
        }
        // One that follows the system's choice gets no event, and waits for a new choice that a dead server never
        // makes.
        return REMOVED_DEVICES.contains(device) || !devices().containsKey(nameOf(device));
    }

    /**
     * Asks that this thread be run before all ordinary ones, where the system allows it. SDL does so for its own audio
     * threads, but PipeWire's are not its own, and at 128 frames one turn of another program is a dropout.
     */
    static void raisePriority() {
        // LWJGL has no method for this one.
        JNI.invokeZ(TIME_CRITICAL, APIUtil.apiGetFunctionAddress(SDL.getLibrary(), "SDL_SetCurrentThreadPriority"));
    }

    private static SoundSystem start(List<SoundSystem> drivers) throws IOException {
        SDLLog.SDL_SetLogPriorities(SDLLog.SDL_LOG_PRIORITY_CRITICAL);
        SDLHints.SDL_SetHint(SDLHints.SDL_HINT_NO_SIGNAL_HANDLERS, "1");
        SDLHints.SDL_SetHint(SDLHints.SDL_HINT_AUDIO_DEVICE_STREAM_NAME, "Sideband");
        SDLHints.SDL_SetHint(SDLHints.SDL_HINT_AUDIO_DEVICE_STREAM_ROLE, "Production");
        SDLInit.SDL_SetAppMetadata("Sideband", null, "io.sideband");
        // The threads that a driver starts inherit this.
        raisePriority();

        for (SoundSystem driver : drivers) {
            // Asking Java Sound also stops ALSA's library from printing its own complaints.
            if (driver == SoundSystem.ALSA && JavaSoundOutput.names().isEmpty()) {
                continue;
            }
            SDLHints.SDL_SetHintWithPriority(
                    SDLHints.SDL_HINT_AUDIO_DRIVER, driver.sdlName, SDLHints.SDL_HINT_OVERRIDE);
            if (SDLInit.SDL_InitSubSystem(SDLInit.SDL_INIT_AUDIO)) {
                // Some systems run PipeWire for video alone.
                if (!devices().isEmpty()) {
                    return driver;
                }
                SDLInit.SDL_QuitSubSystem(SDLInit.SDL_INIT_AUDIO);
            }
        }
        throw new IOException("SDL finds no sound device");
    }
}
