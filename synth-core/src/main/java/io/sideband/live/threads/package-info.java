/** Starts and waits for the instrument's threads. */
package io.sideband.live.threads;
