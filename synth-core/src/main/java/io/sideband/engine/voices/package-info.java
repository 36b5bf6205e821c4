/** Parts and their voices: which notes sound, and how each steers its lane. */
package io.sideband.engine.voices;
