/** The user's collection of patches. */
package io.sideband.app.model.library;
