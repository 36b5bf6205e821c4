/** The search for a patch: many sketches are changed at random and fitted, and the nearest are kept and heard more closely. */
package io.sideband.match.search;
