/** What can be read from a recorded note before any search: where it lies among other sounds, and its release, key and partials. */
package io.sideband.match.recording.note;
