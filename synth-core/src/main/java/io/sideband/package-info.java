/** The instrument with no threads and no devices. */
package io.sideband;
