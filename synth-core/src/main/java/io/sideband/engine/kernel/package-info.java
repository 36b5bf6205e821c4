/** The inner loops, with a voice in each SIMD lane. */
package io.sideband.engine.kernel;
