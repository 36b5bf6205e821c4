/** Calls to and from C libraries that LWJGL has no binding for. */
package io.sideband.app.device.natives;
