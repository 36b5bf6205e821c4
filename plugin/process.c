#include "process.h"

#include <stdatomic.h>

#define FIRST_PAUSE_NANOS INT64_C(250000000)
#define GOODBYE_NANOS INT64_C(5000000000)
#define BETWEEN_WARNINGS_NANOS INT64_C(30000000000)
enum { MOST_DOUBLINGS = 7, HOPELESS_STARTS = 2 };

static struct monitor monitor;
static int users;
static struct child *running;
static unsigned starts;
static bool has_answered, has_told;
static atomic_int failed_starts;
static int64_t next_start, next_warning;

static bool is_running(unsigned start) { return running && start == starts; }

static void fail(void) {
    if (running) child_end(running, 0);
    running = NULL;
    if (has_answered) return;
    if (!has_told) system_tell_of_failed_start();
    has_told = true;
    int doublings = failed_starts++;
    next_start = system_nanos() + (FIRST_PAUSE_NANOS << (doublings < MOST_DOUBLINGS ? doublings : MOST_DOUBLINGS));
}

void process_join(void) {
    monitor_enter(&monitor);
    users++;
    monitor_leave(&monitor);
}

void process_leave(void) {
    monitor_enter(&monitor);
    struct child *ending = --users == 0 ? running : NULL;
    if (ending) running = NULL;
    monitor_leave(&monitor);
    /* It may have a library to write. */
    if (ending) child_end(ending, GOODBYE_NANOS);
}

unsigned process_connect(line_id *control, line_id *sound) {
    monitor_enter(&monitor);
    if (!running && system_nanos() >= next_start) {
        starts++;
        has_answered = false;
        if (!(running = child_start())) fail();
    }
    if (running && !child_connect(running, control, sound)) fail();
    unsigned start = running ? starts : 0;
    monitor_leave(&monitor);
    return start;
}

void process_answered(unsigned start) {
    monitor_enter(&monitor);
    if (is_running(start)) {
        has_answered = true;
        has_told = false;
        failed_starts = 0;
    }
    monitor_leave(&monitor);
}

void process_set_priority(unsigned start, uint32_t thread, int priority) {
    monitor_enter(&monitor);
    if (is_running(start)) child_set_priority(running, thread, priority);
    monitor_leave(&monitor);
}

void process_failed(unsigned start) {
    monitor_enter(&monitor);
    if (is_running(start)) fail();
    monitor_leave(&monitor);
}

bool process_is_hopeless(void) { return failed_starts >= HOPELESS_STARTS; }

void process_insist(void) {
    monitor_enter(&monitor);
    next_start = 0;
    has_told = false;
    monitor_leave(&monitor);
}

void process_tell_of_gap(void) {
    monitor_enter(&monitor);
    if (system_nanos() >= next_warning) {
        next_warning = system_nanos() + BETWEEN_WARNINGS_NANOS;
        system_tell("some of Sideband's sound is missing from this export, since its process was not ready or has stopped; "
                    "export again when you hear it play");
    }
    monitor_leave(&monitor);
}
