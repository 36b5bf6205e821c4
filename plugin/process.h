/* The one Java process that serves all of a host's instances. Any thread but an audio thread may call. */
#pragma once
#include "system.h"

/* Counts the instances that use the process. It ends when the last has left. */
void process_join(void);
void process_leave(void);

/* Opens an instance's two lines, and starts the process if need be. Returns the number of that start, or 0 if there is none. */
unsigned process_connect(line_id *control, line_id *sound);

/* Notes that it has started well. */
void process_answered(unsigned start);

void process_set_priority(unsigned start, uint32_t thread, int priority);

/* Ends it, since it is dead, hangs or talks nonsense. After a start that failed, the next one is put off. */
void process_failed(unsigned start);

/* Returns whether it has failed to start again and again, so that waiting is of no use. This one never locks. */
bool process_is_hopeless(void);

/* Has the next start made at once, with a word to the user if it fails. */
void process_insist(void);

/* Tells the user that an export lacks sound, unless that has just been done. */
void process_tell_of_gap(void);
