/** Holds another instrument's sound to the model: fits what may differ, judges the rest, and explains a failure. */
package io.sideband.verify.recording;
