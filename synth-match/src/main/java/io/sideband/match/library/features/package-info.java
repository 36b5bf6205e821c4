/** What a patch or a recording sounds like, as a short row of numbers. */
package io.sideband.match.library.features;
