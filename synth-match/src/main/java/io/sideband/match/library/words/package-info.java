/** What names, folders and searches say. */
package io.sideband.match.library.words;
