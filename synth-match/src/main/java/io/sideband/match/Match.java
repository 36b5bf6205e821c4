package io.sideband.match;

import io.sideband.patch.Patch;

/**
 * A patch that a {@link PatchSearch} found.
 *
 * @param patch a plain DX7 patch
 * @param distance the mean difference in decibels between its spectrograms and the recording's
 */
public record Match(Patch patch, double distance) {}
