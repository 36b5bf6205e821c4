/** What a player can do and set. */
package io.sideband.control;
