/** The commands that list, find, show and convert patches. */
package io.sideband.app.cli.patches;
