/** Spectra of samples, and of predicted lines seen through the same window. */
package io.sideband.verify.measurement;
