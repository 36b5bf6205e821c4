/** The DX7's laws: panel values as levels, pitches and times, each with its evidence. */
package io.sideband.engine.dx7;
