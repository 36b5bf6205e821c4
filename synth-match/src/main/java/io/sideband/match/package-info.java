/** Finding sounds: a {@link io.sideband.match.LibraryIndex} makes a {@link io.sideband.match.PatchLibrary} to search. */
package io.sideband.match;
