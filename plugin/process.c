#include "process.h"

#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system.h"

#define FIRST_PAUSE_NANOS INT64_C(250000000)
#define GOODBYE_NANOS INT64_C(5000000000)
enum { MOST_DOUBLINGS = 7, HOPELESS_STARTS = 2 };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int users;
static pid_t running;
static int door;
static int lifeline; /* The first connection. The process ends when it closes, as it does with the host. */
static bool has_answered, has_told;
static atomic_int failed_starts;
static int64_t next_start;

static void end(pid_t process, int last_line) {
    close(last_line);
    /* A host that reaps all children may have freed the id for another process. */
    if (waitpid(process, NULL, WNOHANG) == 0) {
        kill(process, SIGKILL);
        waitpid(process, NULL, 0);
    }
}

static void put_off(void) {
    int doublings = failed_starts++;
    next_start = system_nanos() + (FIRST_PAUSE_NANOS << (doublings < MOST_DOUBLINGS ? doublings : MOST_DOUBLINGS));
}

static void fail(void) {
    close(door);
    end(running, lifeline);
    running = 0;
    if (!has_answered) put_off();
}

static void start(void) {
    running = system_start(!has_told, &door);
    has_answered = false;
    if (running) {
        lifeline = system_connect(door);
    } else {
        if (!has_told) fputs("sideband: the plug-in cannot start its process; run 'sideband plugin install' again\n", stderr);
        put_off();
    }
    has_told = true;
}

void process_join(void) {
    pthread_mutex_lock(&lock);
    users++;
    pthread_mutex_unlock(&lock);
}

void process_leave(void) {
    pthread_mutex_lock(&lock);
    pid_t ending = --users == 0 ? running : 0;
    int last_line = lifeline;
    if (ending) {
        close(door);
        running = 0;
    }
    pthread_mutex_unlock(&lock);
    if (ending) {
        /* It may have a library to write. */
        shutdown(last_line, SHUT_WR);
        system_wait(last_line, POLLIN, GOODBYE_NANOS);
        end(ending, last_line);
    }
}

pid_t process_connect(int *control, int *sound) {
    pthread_mutex_lock(&lock);
    if (!running && system_nanos() >= next_start) start();
    if (running) {
        /* Java pairs them by their order. */
        *control = system_connect(door);
        *sound = system_connect(door);
        if (lifeline < 0 || *control < 0 || *sound < 0) {
            close(*control);
            close(*sound);
            fail();
        }
    }
    pid_t process = running;
    pthread_mutex_unlock(&lock);
    return process;
}

void process_answered(pid_t process) {
    pthread_mutex_lock(&lock);
    if (process == running) {
        has_answered = true;
        has_told = false;
        failed_starts = 0;
    }
    pthread_mutex_unlock(&lock);
}

void process_failed(pid_t process) {
    pthread_mutex_lock(&lock);
    if (process == running) fail();
    pthread_mutex_unlock(&lock);
}

bool process_is_hopeless(void) { return failed_starts >= HOPELESS_STARTS; }

void process_insist(void) {
    pthread_mutex_lock(&lock);
    next_start = 0;
    has_told = false;
    pthread_mutex_unlock(&lock);
}
