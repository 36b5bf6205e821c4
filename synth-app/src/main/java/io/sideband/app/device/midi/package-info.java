/** MIDI ports and cables. */
package io.sideband.app.device.midi;
