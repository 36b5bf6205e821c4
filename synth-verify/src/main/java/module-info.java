/** Predicted and measured FM spectra, and the checks that hold the engine to theory. */
module io.sideband.verify {
    requires static org.jspecify;
    requires transitive io.sideband.core;
    requires JTransforms;
    requires commons.math3;

    exports io.sideband.verify;
}
