/**
 * Predicts FM spectra from Bessel theory, measures the engine's, and compares the two.
 *
 * <p>A {@link io.sideband.verify.Tone} is a steady sound, built from oscillators or taken from a patch; it gives a
 * {@link io.sideband.verify.Prediction} of its lines. A {@link io.sideband.verify.Measurement} is the spectrum of any
 * samples. A {@link io.sideband.verify.Note} gives both for one moment of a patch, and the
 * {@link io.sideband.verify.Verifier} compares them. It also holds a recording of any other instrument to a note or a
 * tone. A {@link io.sideband.verify.TwoOperatorFit} goes the other way, from a spectrum to a tone.
 *
 * <p>Frequencies are in Hz, phases and indices in radians. A line is A·sin(2π·hz·t + phase). Every public type is
 * immutable, and any thread but the audio thread may call.
 */
package io.sideband.verify;
