/* The one Java process that serves all of a host's instances. Any thread but an audio thread may call. */
#pragma once
#include <stdbool.h>
#include <sys/types.h>

/* Counts the instances that use the process. It ends when the last has left. */
void process_join(void);
void process_leave(void);

/* Opens an instance's two sockets, and starts the process if need be. Returns its id, or 0 if there is none yet. */
pid_t process_connect(int *control, int *sound);

/* Notes that it has started well. */
void process_answered(pid_t process);

/* Ends it, since it is dead, hangs or talks nonsense. After a start that failed, the next one is put off. */
void process_failed(pid_t process);

/* Returns whether it has failed to start again and again, so that waiting is of no use. This one never locks. */
bool process_is_hopeless(void);

/* Has the next start made at once, with a word to the user if it fails. */
void process_insist(void);
