/** Sideband as a library. */
module io.sideband.core {
    requires static jdk.incubator.vector;
    requires static org.jspecify;
    requires java.desktop;
    requires jdk.management;
    requires org.jctools.core;

    exports io.sideband;
    exports io.sideband.control;
    exports io.sideband.format;
    exports io.sideband.live;
    exports io.sideband.patch;
}
