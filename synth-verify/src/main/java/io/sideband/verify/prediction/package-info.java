/** Spectra from Bessel theory. It shares no signal code with the engine. */
package io.sideband.verify.prediction;
