/** Where sound goes, and the audio thread of a device that has none of its own. */
package io.sideband.live.output;
