/** The performances of the DX7II, DX7s, TX802, DX5, TX7, MiniDexed and DreamDexed. */
package io.sideband.format.performances;
