/** The window: its frame, pages, browser and dialogs. */
package io.sideband.app.ui;
