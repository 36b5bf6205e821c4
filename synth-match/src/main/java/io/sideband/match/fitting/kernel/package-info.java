/** The matcher's inner loops, with one short frame of a note in each SIMD lane: synthesis, and the spectrum in bands. */
package io.sideband.match.fitting.kernel;
