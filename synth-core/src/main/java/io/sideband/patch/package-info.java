/** Immutable patches and banks, the 32 algorithms, and the table of parameters. */
package io.sideband.patch;
