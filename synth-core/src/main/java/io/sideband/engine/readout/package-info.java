/** What displays and the verifier read from the engine, in units for people. */
package io.sideband.engine.readout;
