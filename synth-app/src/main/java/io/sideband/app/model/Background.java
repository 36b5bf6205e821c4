package io.sideband.app.model;

/** Threads for work that must hold up neither the window nor the sound. */
public final class Background {
    private Background() {}

    /** Returns a thread, not yet started, that does not keep the program alive. */
    public static Thread thread(String name, Runnable work) {
        Thread thread = new Thread(work, "sideband-" + name);
        thread.setDaemon(true);
        return thread;
    }
}
