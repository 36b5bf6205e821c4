/** Reads MIDI files. */
package io.sideband.format.songs;
