/** The voices and the output stage, joined. Nothing here or below knows threads, files, devices or clocks. */
package io.sideband.engine;
