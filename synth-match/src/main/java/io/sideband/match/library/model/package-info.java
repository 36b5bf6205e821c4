/** The trained figures: categories from sound, and how alike two sounds are. */
package io.sideband.match.library.model;
