/** The keys and wheels, on the screen and on the computer. */
package io.sideband.app.ui.play;
