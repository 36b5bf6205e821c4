/** The root of the window's model, which has no Swing in it. */
package io.sideband.app.model;
