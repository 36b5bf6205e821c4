/** Sound files to samples. */
package io.sideband.match.recording.files;
