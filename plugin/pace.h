/* Tells an export from live playing by how the host's calls keep to the clock, since some hosts never say. It reads no clock
 * itself. All times are in nanoseconds. A take is what follows an activation or the transport's start. */
#pragma once
#include <stdbool.h>
#include <stdint.h>

enum speed {
    LIVE,
    HURRIED, /* a take has begun as an export does; it is too early to be sure */
    RACING   /* further ahead of the clock than any live host runs */
};

struct pace {
    enum speed speed;
    int64_t due;    /* until when a live host may be kept in this call */
    int64_t age;    /* the sound of this take, before this call */
    int64_t length; /* the sound of this call */
    bool is_real_time;

    int64_t lead; /* how far the calls have lately got ahead of the clock */
    int64_t called, returned, excused, burst_start, burst_length;
    bool is_rolling, races_until_stop;
};

/* Begins a call. The period is the sound that the host says it asks for at once. Returns whether a live host has left this
 * instance out for a while, as in a bypass. */
bool pace_call(struct pace *, int64_t now, int64_t length, int64_t period);

/* Ends a call. If it was waited for as an export is, the delay does not count against the host. */
void pace_return(struct pace *, int64_t now, bool was_patient);

/* Begins a take in this call, whose thread may have a real-time priority. */
void pace_begin_take(struct pace *, bool is_real_time);

void pace_set_rolling(struct pace *, bool is_rolling);

/* The host says that its export is over. */
void pace_forget(struct pace *);

/* Returns whether nothing suggests that the calls up to now belong to an export. */
bool pace_is_surely_live(const struct pace *);
