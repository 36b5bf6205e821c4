/** What can be read from a recorded note before any search: its end, release, key, partials and the course of its pitch. */
package io.sideband.match.recording.note;
