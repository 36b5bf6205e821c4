/** Sideband as a {@code javax.sound.midi.Synthesizer}. */
package io.sideband.javasound;
