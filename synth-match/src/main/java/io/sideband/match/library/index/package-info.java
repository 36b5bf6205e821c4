/** The library's tables: how they are made, kept in the cache and searched. */
package io.sideband.match.library.index;
