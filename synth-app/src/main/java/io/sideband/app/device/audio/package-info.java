/** The application's own audio outputs. */
package io.sideband.app.device.audio;
