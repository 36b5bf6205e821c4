/** Turns MIDI messages into commands for the engine. */
package io.sideband.midi;
