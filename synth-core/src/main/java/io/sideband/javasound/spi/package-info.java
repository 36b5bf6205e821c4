/** Offers that synthesizer and its soundbanks to {@code MidiSystem}. */
package io.sideband.javasound.spi;
