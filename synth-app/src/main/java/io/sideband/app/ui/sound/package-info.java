/** The page on which a patch is seen and edited. */
package io.sideband.app.ui.sound;
