/** Playing the instrument from the window and from a keyboard: keys, wheels, the master controls and auditions. */
package io.sideband.app.model.playing;
