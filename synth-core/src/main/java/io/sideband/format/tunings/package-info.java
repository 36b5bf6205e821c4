/** Scala's scales and keyboard mappings. */
package io.sideband.format.tunings;
