/** The LV2 and VST3 bundles with their presets, and putting them where hosts look. */
package io.sideband.app.plugin.install;
