/** The parts and the bank as they are edited and played, with undo. */
package io.sideband.app.model.editing;
