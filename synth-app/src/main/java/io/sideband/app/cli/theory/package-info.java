/** The commands that predict and verify spectra. */
package io.sideband.app.cli.theory;
