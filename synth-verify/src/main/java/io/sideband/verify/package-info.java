/** Predicts FM spectra from Bessel theory, measures the engine's, and compares the two. */
package io.sideband.verify;
