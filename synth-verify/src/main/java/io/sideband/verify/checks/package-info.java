/** The rules to which the prediction and the engine are held. */
package io.sideband.verify.checks;
