#include "stream.h"

#include <errno.h>
#include <math.h>
#include <poll.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "process.h"
#include "system.h"

#define FRAME_BYTES (2 * sizeof(float))
#define NAP_NANOS INT64_C(1000000)
#define EXPORT_NANOS INT64_C(90000000000)

/* A longer block leaves time enough to wait for a part of its own sound. */
enum { LONGEST_DELAY = 1024 };

enum { BLOCKS_PER_PRIORITY = 256 };

/* After one instance has waited in vain, the others do not add their waits to the same period. */
static _Atomic int64_t no_waiting_until;

static uint64_t least(uint64_t a, uint64_t b) { return a < b ? a : b; }

static void set_socket(struct stream *self, int socket) {
    /* What waits may begin in the middle of a message. */
    if (self->socket >= 0) {
        close(self->socket);
        self->waiting = 0;
    }
    self->socket = socket;
    self->owed = self->unwanted = 0;
    self->must_restate = true;
}

static uint64_t missing(struct stream *self) {
    return self->unwanted + (self->asked * FRAME_BYTES > self->filled ? self->asked * FRAME_BYTES - self->filled : 0);
}

/* Returns whether a transfer moved anything, and gives up the socket if it is broken. */
static bool moved(struct stream *self, ssize_t bytes) {
    if (bytes == 0 || (bytes < 0 && errno != EAGAIN && errno != EINTR)) set_socket(self, -1);
    return bytes > 0;
}

static bool send_some(struct stream *self) {
    if (self->socket < 0 || !self->waiting) return false;
    ssize_t sent = send(self->socket, self->outgoing, self->waiting, MSG_NOSIGNAL);
    if (!moved(self, sent)) return false;
    memmove(self->outgoing, self->outgoing + sent, self->waiting -= (size_t)sent);
    return true;
}

/* It never reads more than it has asked for. A read may end in the middle of a sample. */
static bool receive_some(struct stream *self) {
    size_t wanted = least(least(missing(self), self->owed), sizeof self->incoming);
    if (self->socket < 0 || !wanted) return false;
    ssize_t count = recv(self->socket, self->incoming, wanted, 0);
    if (!moved(self, count)) return false;
    size_t late = least(self->unwanted, (size_t)count);
    self->unwanted -= late;
    self->owed -= (size_t)count;
    for (size_t i = late; i < (size_t)count; i++, self->filled++) {
        float *sample = &self->sides[self->filled / sizeof(float) % 2][self->filled / FRAME_BYTES];
        ((uint8_t *)sample)[self->filled % sizeof(float)] = self->incoming[i];
    }
    return true;
}

/* Moves bytes either way, or waits for a chance to. Returns false if there is no time for that. */
static bool make_progress(struct stream *self) {
    bool has_sent = send_some(self);
    if (receive_some(self) || has_sent) return true;
    int64_t now = system_nanos();
    if (self->socket < 0 || (!self->is_export && (now < no_waiting_until || self->unwanted))) return false;
    short events = (short)((self->waiting ? POLLOUT : 0) | (missing(self) ? POLLIN : 0));
    if (system_wait(self->socket, events, self->deadline - now)) return true;
    no_waiting_until = system_nanos() + (int64_t)(self->delay * 1e9 / self->rate);
    return false;
}

static bool say(struct stream *self, enum kind kind, const void *content, uint32_t length) {
    struct header header = {kind, length};
    while (self->waiting + sizeof header + length > sizeof self->outgoing)
        if (!make_progress(self)) return false;
    memcpy(self->outgoing + self->waiting, &header, sizeof header);
    memcpy(self->outgoing + self->waiting + sizeof header, content, length);
    self->waiting += sizeof header + length;
    return true;
}

static void ask_until(struct stream *self, uint32_t frame) {
    uint32_t until = (uint32_t)least(frame, self->frames), count = until - self->asked;
    if (until > self->asked && self->socket >= 0 && say(self, FRAMES, &count, sizeof count)) {
        self->asked = until;
        self->owed += count * FRAME_BYTES;
    }
}

static void connect_if_offered(struct stream *self) {
    int offered = instance_take_socket(self->instance);
    if (offered >= 0) set_socket(self, offered);
}

static void await_process(struct stream *self) {
    while ((self->socket < 0 || !instance_is_ready(self->instance)) && !process_is_hopeless() && system_nanos() < self->deadline) {
        system_wait(-1, 0, NAP_NANOS);
        connect_if_offered(self);
    }
    connect_if_offered(self);
}

/* Drops the sound that is on its way, and tells the process how things stand. */
static void restate(struct stream *self) {
    self->unwanted = self->owed;
    self->silence = self->delay = self->wanted_delay;
    self->is_rolling = false;
    self->blocks = 0;
    for (int i = 0; i < PARAMETERS; i++) self->told[i] = NAN;
    self->must_restate = !say(self, MODE, &(uint32_t){self->is_export}, sizeof(uint32_t));
}

bool is_playable_rate(double rate) { return rate >= 1000 && rate <= 1536000; }

bool stream_init(struct stream *self, double rate, uint32_t usual_frames) {
    self->socket = -1;
    self->rate = rate;
    stream_set_usual_frames(self, usual_frames);
    return is_playable_rate(rate) && (self->instance = instance_new());
}

void stream_activate(struct stream *self) {
    self->must_restate = true;
    instance_activate(self->instance, self->rate);
}

void stream_close(struct stream *self) {
    set_socket(self, -1);
    instance_free(self->instance);
}

void stream_set_usual_frames(struct stream *self, uint32_t frames) { self->wanted_delay = (uint32_t)least(frames, LONGEST_DELAY); }

uint32_t stream_latency(struct stream *self) { return self->wanted_delay + resampler_frames(self->rate); }

void stream_begin(struct stream *self, float *left, float *right, uint32_t frames, bool is_export) {
    self->sides[0] = left;
    self->sides[1] = right;
    self->frames = frames;
    self->asked = 0;
    self->must_restate |= is_export != self->is_export || self->delay != self->wanted_delay;
    self->is_export = is_export;
    double period_nanos = (frames > self->delay ? frames : self->delay) * 1e9 / self->rate;
    self->deadline = system_nanos() + (is_export ? EXPORT_NANOS : (int64_t)(period_nanos / 2));
    connect_if_offered(self);
    if (is_export) await_process(self);
    if (self->must_restate && self->socket >= 0) restate(self);
    if (self->blocks++ % BLOCKS_PER_PRIORITY == 0) instance_lend_priority(self->instance);

    uint32_t silent = (uint32_t)least(self->silence, frames);
    self->silence -= silent;
    self->filled = silent * FRAME_BYTES;
    for (int side = 0; side < 2 && frames; side++) memset(self->sides[side], 0, frames * sizeof(float));
}

void stream_midi(struct stream *self, uint32_t frame, const uint8_t *message, uint32_t length) {
    /* Programs, controllers and dumps wait for a process that is starting. Notes would come as one burst. */
    if (!length || length > LONGEST_MIDI || (self->socket < 0 && (message[0] & 0xE0) == 0x80)) return;
    ask_until(self, frame);
    if (!say(self, MIDI, message, length)) self->has_lost_events = true;
}

void stream_parameter(struct stream *self, uint32_t frame, uint32_t index, float value) {
    if (self->socket < 0 || value == self->told[index] || isnan(value)) return;
    struct {
        uint32_t index;
        float value;
    } change = {index, value};
    ask_until(self, frame);
    if (say(self, PARAMETER, &change, sizeof change)) self->told[index] = value;
}

void stream_transport(struct stream *self, uint32_t frame, bool is_rolling) {
    if (is_rolling && !self->is_rolling && self->is_export) {
        ask_until(self, frame);
        say(self, ROLL, &(uint32_t){stream_latency(self)}, sizeof(uint32_t));
    }
    self->is_rolling = is_rolling;
}

void stream_end(struct stream *self) {
    ask_until(self, self->frames);
    send_some(self);
    while (self->socket >= 0 && missing(self) && make_progress(self)) {}
    if (self->socket >= 0) self->unwanted = missing(self);
    /* A note-off may be among the lost. Restating silences the notes. */
    self->must_restate |= self->has_lost_events || self->asked < self->frames;
    self->has_lost_events = false;
    for (int side = 0; side < 2; side++)
        for (uint32_t i = 0; i < self->frames; i++)
            if (i >= self->filled / FRAME_BYTES || !(fabsf(self->sides[side][i]) < 1000)) self->sides[side][i] = 0;
}
