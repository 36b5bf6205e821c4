/* The messages that wait to go over a sound line. Nothing here locks or allocates. */
#pragma once
#include "protocol.h"
#include "system.h"

struct outbox {
    size_t length;
    size_t open_answer; /* where the content of an AWAIT lies that can still be changed, or 0 */
    uint8_t bytes[4 * LONGEST_MIDI];
};

/* Returns false if there is no room. */
bool outbox_add(struct outbox *, enum kind, const void *content, uint32_t length);

/* Adds an AWAIT that says no, unless one is still open. */
void outbox_add_await(struct outbox *);

/* Has the open AWAIT say yes, if there is one. */
void outbox_affirm_await(struct outbox *);

/* Returns as line_send does. */
ptrdiff_t outbox_send(struct outbox *, line_id);

/* Keeps only what still matters later: programs, controllers and dumps. Nothing may have been sent since it was last empty. */
void outbox_keep_lasting(struct outbox *);

void outbox_clear(struct outbox *);
