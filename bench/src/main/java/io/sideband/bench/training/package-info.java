/** Derives the figures by which synth-match tells categories, and measures how well they do. */
package io.sideband.bench.training;
