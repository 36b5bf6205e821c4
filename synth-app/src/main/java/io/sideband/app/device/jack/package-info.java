/** Sound and MIDI through a JACK server. */
package io.sideband.app.device.jack;
