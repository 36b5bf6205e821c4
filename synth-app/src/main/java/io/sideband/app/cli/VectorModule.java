package io.sideband.app.cli;

/**
 * Loads the vector module into the running JVM. {@code --add-modules} would do the same, but prints a warning on every
 * run that no flag turns off, and slows the start of commands that make no sound.
 */
final class VectorModule {
    private VectorModule() {}

    static void load() {
        try {
            // The jar's manifest exports this package to us.
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException unavailable) {
            // The engine then takes its scalar kernel, and --version says so.
        }
    }
}
