/** The options, arguments and output that several commands share. */
package io.sideband.app.cli.common;
