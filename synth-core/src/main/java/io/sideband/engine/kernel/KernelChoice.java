package io.sideband.engine.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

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
                            && compilesVectors()
                            && VECTOR.create().width() >= 4
                    ? VECTOR
                    : SCALAR;
        } catch (LinkageError | IllegalArgumentException noModuleOrOtherJvm) {
            return SCALAR;
        }
    }

    /** Without fused multiply-add or the optimising compiler, Java emulates vector code hundreds of times slower. */
    private static boolean compilesVectors() {
        HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        return jvm != null
                && jvm.getVMOption("UseFMA").getValue().equals("true")
                && jvm.getVMOption("UseCompiler").getValue().equals("true")
                && jvm.getVMOption("TieredStopAtLevel").getValue().equals("4");
    }
}
