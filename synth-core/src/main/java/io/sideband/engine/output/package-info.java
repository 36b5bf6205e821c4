/** From the mix at the DX7's rate to a device's or a file's samples. */
package io.sideband.engine.output;
