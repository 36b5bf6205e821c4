/** The entry point, and the table of subcommands. */
package io.sideband.app.cli;
