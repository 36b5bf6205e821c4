/** The search for a patch: a population of candidates is mutated and fitted, and the nearest go on in closer detail. */
package io.sideband.match.fitting.search;
