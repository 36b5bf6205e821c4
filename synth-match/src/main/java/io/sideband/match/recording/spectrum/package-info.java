/** The spectrum of one frame of sound, and its partials. */
package io.sideband.match.recording.spectrum;
