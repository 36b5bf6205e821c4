/** Patch files, dumps, tunings and songs, as library users read and write them. */
package io.sideband.format;
