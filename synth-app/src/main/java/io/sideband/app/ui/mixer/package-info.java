/** The page of layers, splits, the mix and the effects. */
package io.sideband.app.ui.mixer;
