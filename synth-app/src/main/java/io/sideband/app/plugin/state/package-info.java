/** What a host's project keeps of an instance, and the parameters that a host automates. */
package io.sideband.app.plugin.state;
