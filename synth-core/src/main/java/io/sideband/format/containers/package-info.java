/** Finds the patches in whatever holds them: SysEx, zips, librarians' files and text. */
package io.sideband.format.containers;
