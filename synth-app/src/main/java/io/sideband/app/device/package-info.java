/** The live instrument with all that is plugged into it. */
package io.sideband.app.device;
