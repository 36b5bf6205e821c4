/** The chorus, the delay, the reverb and the master volume, at the DX7's rate, between the voices and the resampler. */
package io.sideband.engine.effects;
