package io.sideband.app.model.matching;

import io.sideband.match.RecordedNote;
import io.sideband.match.Recording;
import io.sideband.match.Spectrogram;
import java.nio.file.Path;

/**
 * The sound that is to be matched.
 *
 * @param file where it came from
 * @param recording all of it
 * @param note its first note
 * @param spectrogram of that note
 */
public record Original(Path file, Recording recording, RecordedNote note, Spectrogram spectrogram) {}
