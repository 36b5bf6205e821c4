/** What the SysEx messages of a file are, and which of them belong together. */
package io.sideband.format.sysex;
