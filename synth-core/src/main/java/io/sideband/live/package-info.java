/** The instrument on a sound device, for library users. */
package io.sideband.live;
