/** Values that the window shows, words and keeps, and that MIDI controllers can learn. */
package io.sideband.app.model.controls;
