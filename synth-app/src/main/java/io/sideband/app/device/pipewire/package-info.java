/** A client of PipeWire, through its C library. */
package io.sideband.app.device.pipewire;
