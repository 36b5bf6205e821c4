/** Presents the verifier's results as tables, JSON, plots and web pages. */
package io.sideband.app.theory;
