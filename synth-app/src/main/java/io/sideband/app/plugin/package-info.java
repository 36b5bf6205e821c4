/** The Java process behind the plug-in's shim: its sockets, and each instance's instrument and window. */
package io.sideband.app.plugin;
