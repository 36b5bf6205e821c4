/** The DX7's voices and dumps as bytes. */
package io.sideband.format.dx7;
