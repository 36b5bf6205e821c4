/* What a VST3 host asks about programs. It asks before Java has started, so this reads the answers from the state's JSON,
 * as StateJson.java writes it. */
#pragma once
#include <stdint.h>

enum { CHANNELS = 16, PROGRAMS = 128, NAME_LENGTH = 10, UNKNOWN_PROGRAM = -1 };

struct programs {
    int8_t chosen[CHANNELS];
    int16_t names[PROGRAMS][NAME_LENGTH + 1]; /* in UTF-16 */
};

/* The state ends with a 0, and may be damaged. Where it has no bank, the names are the built-in ones. */
void programs_read(struct programs *, const char *state);
