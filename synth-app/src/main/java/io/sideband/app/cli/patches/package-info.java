/** The commands that list, show and convert patches. */
package io.sideband.app.cli.patches;
