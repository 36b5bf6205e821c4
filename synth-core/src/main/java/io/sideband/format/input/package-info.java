/** Safe access to bytes of unknown origin, and the limits on their size. */
package io.sideband.format.input;
