/** What each channel has sent that outlasts a change of routing: keys that are down, and where its controllers stand. */
package io.sideband.midi.memory;
