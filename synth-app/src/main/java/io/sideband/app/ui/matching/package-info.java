/** The page on which a patch is made from a recording. */
package io.sideband.app.ui.matching;
