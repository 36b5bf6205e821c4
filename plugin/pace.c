#include "pace.h"

#include <stdatomic.h>

#define MILLISECOND INT64_C(1000000)

/* A live host runs ahead by its buffer at the most, or by the 200 ms that some render in advance. */
#define RACING_LEAD (250 * MILLISECOND)
#define CALM_LEAD (50 * MILLISECOND)
#define MOST_LEAD (1000 * MILLISECOND)

/* A host that makes up for a stall is not ahead. */
#define MOST_LAG (2000 * MILLISECOND)

/* A lead or a lag fades with this time constant, since a live host keeps its lead and may never make up its lag. */
#define MEMORY (2000 * MILLISECOND)

#define YOUNG_TAKE (500 * MILLISECOND)
#define ABSENCE (500 * MILLISECOND)

/* The sum of all instances' delays, since one that waits holds up the others too. */
static _Atomic int64_t excused;

static int64_t within(int64_t least, int64_t value, int64_t most) { return value < least ? least : value > most ? most : value; }

static enum speed speed_of(const struct pace *self, int64_t period) {
    if (self->lead > RACING_LEAD || self->races_until_stop) return RACING;
    if (self->age >= YOUNG_TAKE) return self->lead < CALM_LEAD ? LIVE : self->speed;
    /* A whole period came with no pause after it, on a thread that has no deadline. */
    bool is_hurried = !self->is_real_time && self->lead > (period > self->length ? period : self->length) - self->length / 2;
    return self->speed == LIVE && is_hurried ? HURRIED : self->speed;
}

bool pace_call(struct pace *self, int64_t now, int64_t length, int64_t period) {
    int64_t all_excused = excused, elapsed = within(0, now - self->called - (all_excused - self->excused), INT64_MAX);
    bool was_left_out = self->speed == LIVE && elapsed > self->length + ABSENCE;
    int64_t kept = (int64_t)((double)self->lead * (double)within(0, MEMORY - elapsed, MEMORY) / (double)MEMORY);
    self->lead = within(-MOST_LAG, kept + self->length - elapsed, MOST_LEAD);
    self->age += self->length;
    /* An export may slow down to any speed, but it ends with a stop. */
    self->races_until_stop |= self->is_rolling && self->lead == MOST_LEAD;
    self->speed = speed_of(self, period);

    /* A host may divide a period into several calls. */
    if (now - self->returned >= self->length / 2) {
        self->burst_start = now;
        self->burst_length = 0;
    }
    self->burst_length += length;
    self->due = within(now + length / 2, self->burst_start + self->burst_length / 2, INT64_MAX);
    self->called = now;
    self->length = length;
    self->excused = all_excused;
    return was_left_out;
}

void pace_return(struct pace *self, int64_t now, bool was_patient) {
    if (was_patient && now > self->due) {
        excused += now - self->due;
        self->burst_start += now - self->due;
    }
    self->returned = now;
}

void pace_begin_take(struct pace *self, bool is_real_time) {
    self->age = 0;
    self->is_real_time = is_real_time;
    /* Hosts pause before they export. */
    self->lead = within(0, self->lead, MOST_LEAD);
}

void pace_set_rolling(struct pace *self, bool is_rolling) {
    if (self->is_rolling && !is_rolling) {
        self->races_until_stop = false;
        self->lead = within(-MOST_LAG, self->lead, RACING_LEAD / 3);
    }
    self->is_rolling = is_rolling;
}

void pace_forget(struct pace *self) {
    self->speed = LIVE;
    self->lead = 0;
    self->races_until_stop = false;
}

bool pace_is_surely_live(const struct pace *self) { return self->speed == LIVE && self->age >= YOUNG_TAKE && self->lead < CALM_LEAD; }
