/** How a song is played, and its sound with no device. */
package io.sideband.song;
