/** The parts and the bank as they are edited, with undo. */
package io.sideband.app.model.editing;
