/** Writes and reads the files that only the application knows: JSON patches and WAV. */
package io.sideband.app.files;
