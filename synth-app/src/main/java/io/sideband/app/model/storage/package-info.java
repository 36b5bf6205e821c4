/** What the window keeps between runs. */
package io.sideband.app.model.storage;
