package io.sideband.format;

import io.sideband.control.Performance;
import io.sideband.patch.Bank;
import java.util.List;

/**
 * A performance as a file or a dump has it. An instrument's performance only numbers its voices, which may be elsewhere.
 * Immutable.
 *
 * @param performance with a stand-in for each missing voice
 * @param missing the voices that did not come with it
 * @param warnings what was repaired, and what was passed over that would change the sound, one line each
 */
public record StoredPerformance(Performance performance, List<MissingVoice> missing, List<String> warnings) {
    /**
     * A voice that is not at hand.
     *
     * @param part that plays it, from 0
     * @param index its place in the bank that it belongs to, from 0
     * @param label what the instrument calls it: "cartridge voice 12"
     * @param hasStandIn whether another of the file's voices stands in for it, and not just a sine
     */
    public record MissingVoice(int part, int index, String label, boolean hasStandIn) {}

    /** Copies the lists. */
    public StoredPerformance {
        missing = List.copyOf(missing);
        warnings = List.copyOf(warnings);
    }

    /** Returns the performance with all its missing voices taken from a bank. Numbers past its end wrap round. */
    public Performance withVoicesFrom(Bank bank) {
        Performance whole = performance;
        for (MissingVoice voice : missing) {
            whole = whole.withPart(voice.part(), part -> part.withPatch(bank.program(voice.index())));
        }
        return whole;
    }

    /** As {@link #withVoicesFrom}, for a bank that merely happens to be open: the file's own stand-ins come first. */
    public Performance orVoicesFrom(Bank bank) {
        return missing.stream().allMatch(MissingVoice::hasStandIn) ? performance : withVoicesFrom(bank);
    }
}
