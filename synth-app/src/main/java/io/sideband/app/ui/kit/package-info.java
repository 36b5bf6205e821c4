/** The widgets from which the window is built. */
package io.sideband.app.ui.kit;
