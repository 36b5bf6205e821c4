/** A patch as the search sees it: on one key, with its envelopes in continuous units; and the way to panel values and back. */
package io.sideband.match.fitting.candidate;
