/** The inner loops of the resampler, in plain Java and on SIMD registers. */
package io.sideband.engine.filter;
