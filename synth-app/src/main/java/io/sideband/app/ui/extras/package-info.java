/** The page of what a DX7II and a TX81Z add to a patch. */
package io.sideband.app.ui.extras;
