/* All that the shim needs of one operating system, beyond POSIX. linux.c has it, and x11.c the button. */
#pragma once
#include <stdbool.h>
#include <stdint.h>
#include <sys/types.h>

/* Starts the script "serve" that lies beside this library, with a listening socket as its standard input. If it may tell,
 * it shows the user why it cannot start. Returns its id, or 0. The door is the only way to that socket. */
pid_t system_start(bool may_tell, int *door);

/* Returns a socket that never blocks, or -1. */
int system_connect(int door);

/* Waits for poll's events. Returns false if the time ran out. */
bool system_wait(int socket, short events, int64_t nanos);

int64_t system_nanos(void);

/* Returns the calling thread's real-time priority, or 0. */
int system_priority(void);

/* Gives a thread such a priority, if it belongs to that process and the user may. */
void system_set_priority(pid_t process, uint32_t thread, int priority);

/* A button inside one of the host's windows, for the thread of that window. Its size is in pixels. */
enum { BUTTON_WIDTH = 400, BUTTON_HEIGHT = 32 };

/* Returns NULL if there can be none. */
struct button *button_new(void *parent);

/* Draws it if need be, and returns whether it was pressed. */
bool button_poll(struct button *);
void button_free(struct button *);
