package io.sideband.control;

/** How much of the hardware's roughness is kept. */
public enum SoundMode {
    /** The DX7's own sample rate and aliasing, without its converter and output filter. */
    STANDARD,
    /** Standard, through the DX7's 12-bit converter and analogue low-pass filter. */
    VINTAGE,
    /** The same timbre, oversampled so that bright high notes do not alias. */
    CLEAN
}
