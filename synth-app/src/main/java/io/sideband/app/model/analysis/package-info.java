/** The measured and predicted spectra for the displays. */
package io.sideband.app.model.analysis;
