/** The commands that make sound or talk to devices. */
package io.sideband.app.cli.playing;
