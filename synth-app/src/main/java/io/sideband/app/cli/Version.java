package io.sideband.app.cli;

import io.sideband.Synth;
import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** What {@code --version} prints. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        String version =
                Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
        return new String[] {
            "Sideband " + version + ", kernel: " + Synth.kernelName() + ", Java " + System.getProperty("java.version")
        };
    }
}
