#include "instance.h"

#include <errno.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

#include "process.h"
#include "protocol.h"
#include "system.h"

#define TICK_NANOS INT64_C(200000000)

/* Patience is counted in ticks, so that a machine which sleeps does not use it up. */
enum { START_TICKS = 300, ANSWER_TICKS = 25, SAVE_TICKS = 10 };

struct instance {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    char *state;
    size_t length;
    char title[128];
    double rate;
    bool must_load, must_tell_window, is_connected, is_ending;
    unsigned polls_begun, polls_ended, polls_wanted;

    atomic_bool is_shown, was_edited, is_ready;
    atomic_int new_socket, priority;
};

struct line {
    pid_t process;
    int socket, ticks, priority;
};

static bool transfer(struct line *line, void *data, size_t length, short direction) {
    char *at = data;
    for (int ticks = line->ticks; length > 0;) {
        ssize_t done = direction == POLLOUT ? send(line->socket, at, length, MSG_NOSIGNAL) : recv(line->socket, at, length, 0);
        if (done > 0) {
            at += done;
            length -= (size_t)done;
        } else if (done == 0 || errno != EAGAIN || (!system_wait(line->socket, direction, TICK_NANOS) && --ticks == 0)) {
            return false;
        }
    }
    return true;
}

static bool say(struct line *line, enum kind kind, void *content, size_t length) {
    return transfer(line, &(struct header){kind, (uint32_t)length}, sizeof(struct header), POLLOUT) &&
           transfer(line, content, length, POLLOUT);
}

static char *copy(const void *bytes, size_t length) {
    char *text = calloc(length + 1, 1);
    return text && length ? memcpy(text, bytes, length) : text;
}

static void replace_state(struct instance *self, char *state, size_t length) {
    free(self->state);
    self->state = state;
    self->length = length;
}

static struct timespec in_ticks(int ticks) {
    int64_t then = system_nanos() + ticks * TICK_NANOS;
    return (struct timespec){then / 1000000000, then % 1000000000};
}

/* Tells the process what is new, and hears its news. It is called with the lock, and lets go of it while it talks. */
static bool exchange(struct instance *self, struct line *line) {
    size_t length = self->length;
    char *loading = self->must_load ? copy(self->state, length) : NULL;
    bool tells_window = self->must_tell_window, shows = self->is_shown;
    char title[sizeof self->title];
    strcpy(title, self->title);
    self->must_load = self->must_tell_window = false;
    self->polls_begun++;
    pthread_mutex_unlock(&self->lock);

    struct answer answer;
    char *state = NULL;
    bool is_well = (!loading || say(line, LOAD, loading, length)) &&
                   (!tells_window || say(line, shows ? SHOW : HIDE, title, strlen(title))) && say(line, POLL, NULL, 0) &&
                   transfer(line, &answer, sizeof answer, POLLIN) && answer.length <= LONGEST_STATE &&
                   (state = calloc(answer.length + 1, 1)) && transfer(line, state, answer.length, POLLIN);
    free(loading);
    if (is_well && line->priority != self->priority)
        system_set_priority(line->process, answer.thread, line->priority = self->priority);

    pthread_mutex_lock(&self->lock);
    if (is_well && answer.length && !self->must_load) replace_state(self, state, answer.length);
    else free(state);
    if (is_well && answer.flags & WAS_EDITED) self->was_edited = true;
    if (is_well && answer.flags & WAS_HIDDEN && !self->must_tell_window) self->is_shown = false;
    self->polls_ended = self->polls_begun;
    pthread_cond_broadcast(&self->changed);
    return is_well;
}

static bool has_work(struct instance *self) {
    return self->is_ending || self->must_load || self->must_tell_window || self->polls_wanted > self->polls_begun;
}

/* Serves one connection, until it fails, the rate changes or the instance ends. It is called with the lock. */
static void converse(struct instance *self) {
    struct opening opening = {self->rate, PROTOCOL_VERSION, resampler_frames(self->rate)};
    struct line line = {.ticks = START_TICKS};
    int sound;
    self->must_load = true;
    self->must_tell_window = self->is_shown;
    pthread_mutex_unlock(&self->lock);
    line.process = process_connect(&line.socket, &sound);
    bool is_well = line.process && say(&line, OPEN, &opening, sizeof opening);
    pthread_mutex_lock(&self->lock);
    if (!line.process) return;

    while (is_well && !self->is_ending && (is_well = exchange(self, &line)) && self->rate == opening.rate) {
        if (!self->is_connected) {
            self->is_connected = true;
            line.ticks = ANSWER_TICKS;
            process_answered(line.process);
            int untaken = atomic_exchange(&self->new_socket, sound);
            if (untaken >= 0) close(untaken);
            sound = -1;
        }
        self->is_ready = !self->must_load;
        struct timespec tick = in_ticks(1);
        if (!has_work(self)) pthread_cond_timedwait(&self->changed, &self->lock, &tick);
    }
    if (!is_well && self->is_connected) fputs("sideband: the plug-in's process stopped, and is started again\n", stderr);
    self->is_ready = self->is_connected = false;
    pthread_cond_broadcast(&self->changed);
    pthread_mutex_unlock(&self->lock);
    close(line.socket);
    if (sound >= 0) close(sound);
    if (!is_well) process_failed(line.process);
    pthread_mutex_lock(&self->lock);
}

/* This thread frees the instance, so that the host never waits for the process. The library is never unloaded. */
static void *keep(void *instance) {
    struct instance *self = instance;
    process_join();
    pthread_mutex_lock(&self->lock);
    while (!self->is_ending) {
        converse(self);
        struct timespec tick = in_ticks(1);
        if (!self->is_ending) pthread_cond_timedwait(&self->changed, &self->lock, &tick);
    }
    pthread_mutex_unlock(&self->lock);
    if (self->new_socket >= 0) close(self->new_socket);
    pthread_cond_destroy(&self->changed);
    pthread_mutex_destroy(&self->lock);
    free(self->state);
    free(self);
    process_leave();
    return NULL;
}

/* It is called with the lock. A rate of 0 means that there is no thread yet. */
static void set_rate(struct instance *self, double rate) {
    if (self->rate == 0) {
        sigset_t all, before;
        sigfillset(&all);
        pthread_sigmask(SIG_SETMASK, &all, &before);
        pthread_t thread;
        int failure = pthread_create(&thread, NULL, keep, self);
        pthread_sigmask(SIG_SETMASK, &before, NULL);
        if (failure) return;
        pthread_detach(thread);
    }
    if (self->rate != rate) self->is_ready = false;
    self->rate = rate;
}

static void unlock_and_wake(struct instance *self) {
    pthread_cond_broadcast(&self->changed);
    pthread_mutex_unlock(&self->lock);
}

struct instance *instance_new(void) {
    struct instance *self = calloc(1, sizeof *self);
    if (self) {
        pthread_condattr_t steady;
        pthread_condattr_init(&steady);
        pthread_condattr_setclock(&steady, CLOCK_MONOTONIC);
        pthread_cond_init(&self->changed, &steady);
        pthread_condattr_destroy(&steady);
        pthread_mutex_init(&self->lock, NULL);
        self->new_socket = -1;
    }
    return self;
}

void instance_free(struct instance *self) {
    pthread_mutex_lock(&self->lock);
    self->is_ending = true;
    bool has_thread = self->rate != 0;
    unlock_and_wake(self);
    if (!has_thread) {
        free(self->state);
        free(self);
    }
}

void instance_activate(struct instance *self, double rate) {
    pthread_mutex_lock(&self->lock);
    set_rate(self, rate);
    unlock_and_wake(self);
}

bool instance_load(struct instance *self, const void *state, size_t length) {
    char *own = length <= LONGEST_STATE ? copy(state, length) : NULL;
    if (!own) return false;
    pthread_mutex_lock(&self->lock);
    replace_state(self, own, length);
    self->must_load = true;
    self->is_ready = false;
    unlock_and_wake(self);
    return true;
}

char *instance_save(struct instance *self, size_t *length) {
    struct timespec deadline = in_ticks(SAVE_TICKS);
    pthread_mutex_lock(&self->lock);
    unsigned wanted = self->polls_wanted = self->polls_begun + 1;
    pthread_cond_broadcast(&self->changed);
    while (self->is_connected && self->polls_ended < wanted && !pthread_cond_timedwait(&self->changed, &self->lock, &deadline)) {}
    char *state = copy(self->state, *length = self->length);
    pthread_mutex_unlock(&self->lock);
    return state;
}

void instance_show(struct instance *self, const char *title) {
    process_insist();
    pthread_mutex_lock(&self->lock);
    snprintf(self->title, sizeof self->title, "%s", title ? title : "");
    self->is_shown = self->must_tell_window = true;
    if (self->rate == 0) set_rate(self, 48000);
    unlock_and_wake(self);
}

void instance_hide(struct instance *self) {
    pthread_mutex_lock(&self->lock);
    self->is_shown = false;
    self->must_tell_window = true;
    unlock_and_wake(self);
}

bool instance_is_shown(struct instance *self) { return self->is_shown; }

bool instance_take_edit(struct instance *self) { return atomic_exchange(&self->was_edited, false); }

bool instance_is_ready(struct instance *self) { return self->is_ready; }

int instance_take_socket(struct instance *self) { return atomic_exchange(&self->new_socket, -1); }

void instance_lend_priority(struct instance *self) {
    int own = system_priority();
    self->priority = own > 1 ? own - 1 : own;
}

uint32_t resampler_frames(double rate) { return rate > 80000 ? (uint32_t)(rate / 1000) : 80; }
