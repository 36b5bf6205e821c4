/** How far a candidate is from a recording, judged on a few frames of their spectrograms, and which way brings it nearer. */
package io.sideband.match.fitting.loss;
