package io.sideband.engine.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.UnaryOperator;

/** Which inner loops an engine runs. */
public enum KernelChoice {
    VECTOR,
    SCALAR;

    /** Choosing loads the vector classes, which the scalar kernel's users need not wait for. */
    private static final class Best {
        static final KernelChoice CHOICE = choose();
    }

    /** Returns the faster one on this JVM, unless the system property {@code sideband.kernel} is "scalar". */
    public static KernelChoice best() {
        return Best.CHOICE;
    }

    /** Returns a name for people, such as "vector, 512-bit". */
    public String description() {
        return create().name();
    }

    public Kernel create() {
        if (this == SCALAR) {
            return new ScalarKernel();
        }
        try {
            // By name, so that nothing else needs the vector module.
            return Class.forName("io.sideband.engine.kernel.VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException broken) {
            throw new LinkageError("the vector kernel cannot be loaded", broken);
        }
    }

    private static KernelChoice choose() {
        try {
            return !"scalar".equals(System.getProperty("sideband.kernel"))
                            && compilesVectors(
                                    KernelChoice::jvmOption, Runtime.version().feature())
                            && VECTOR.create().width() >= 4
                    ? VECTOR
                    : SCALAR;
        } catch (LinkageError noModule) {
            return SCALAR;
        }
    }

    /**
     * Without fused multiply-add or a compiler that knows vectors, Java emulates them hundreds of times slower. GraalVM's
     * compiler, which a JVM reaches through JVMCI, knows them from Java 25 on.
     *
     * @param options gives the value of a JVM's option, or "" if it has no such option
     */
    static boolean compilesVectors(UnaryOperator<String> options, int javaRelease) {
        return options.apply("UseFMA").equals("true")
                && options.apply("UseCompiler").equals("true")
                && options.apply("TieredStopAtLevel").equals("4")
                && (javaRelease >= 25 || !options.apply("UseJVMCICompiler").equals("true"));
    }

    private static String jvmOption(String name) {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return jvm == null ? "" : jvm.getVMOption(name).getValue();
        } catch (IllegalArgumentException unknownToThisJvm) {
            return "";
        }
    }
}
