/** A recording that the window holds: the search for a patch like it, and the two compared by eye and ear. */
package io.sideband.app.model.matching;
