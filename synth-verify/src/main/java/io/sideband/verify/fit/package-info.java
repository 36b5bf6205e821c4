/** Finds the two-operator tone that comes nearest to a spectrum, and the DX7 settings that come nearest to that. */
package io.sideband.verify.fit;
