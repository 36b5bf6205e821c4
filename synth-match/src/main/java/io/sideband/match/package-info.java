/**
 * Finding sounds: a {@link io.sideband.match.LibraryIndex} makes a {@link io.sideband.match.PatchLibrary} to search, and a
 * {@link io.sideband.match.PatchSearch} makes a patch from a {@link io.sideband.match.RecordedNote}.
 */
package io.sideband.match;
