/** Conversion between four-operator voices and patches. */
package io.sideband.format.fouroperator;
