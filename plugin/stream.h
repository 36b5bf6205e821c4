/* An instance's events and sound. It runs a block behind: events go to the process, and the sound of earlier ones comes back.
 * Only the audio thread may call, except where it says otherwise. Nothing here locks or allocates. */
#pragma once
#include <stdatomic.h>

#include "instance.h"
#include "protocol.h"

struct stream {
    struct instance *instance;
    double rate;
    atomic_uint wanted_delay;

    int socket;
    uint32_t delay;            /* frames by which it runs behind */
    uint32_t silence;          /* frames to give before the process's */
    uint64_t owed, unwanted;   /* bytes that are asked for; and the first of those, which are too late */
    bool must_restate, is_export, is_rolling, has_lost_events;
    unsigned blocks;
    float told[PARAMETERS];

    float *sides[2];
    uint32_t frames, asked;    /* of this block */
    uint64_t filled;           /* bytes of this block */
    int64_t deadline;

    size_t waiting;
    uint8_t outgoing[4 * LONGEST_MIDI];
    uint8_t incoming[8192];
};

/* These three are for other threads, while no block runs. */
bool stream_init(struct stream *, double rate, uint32_t usual_frames);
void stream_activate(struct stream *);
void stream_close(struct stream *);

/* These two are for any thread. */
void stream_set_usual_frames(struct stream *, uint32_t frames);
uint32_t stream_latency(struct stream *);

/* A block is a begin, events in the order of their frames, and an end. Give each parameter in each block. */
void stream_begin(struct stream *, float *left, float *right, uint32_t frames, bool is_export);
void stream_midi(struct stream *, uint32_t frame, const uint8_t *message, uint32_t length);
void stream_parameter(struct stream *, uint32_t frame, uint32_t index, float value);
void stream_transport(struct stream *, uint32_t frame, bool is_rolling);
void stream_end(struct stream *);

/* Returns whether the process can be asked for this rate, in Hz. */
bool is_playable_rate(double rate);
