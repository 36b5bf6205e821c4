/* Lines, clocks and threads on Linux. A line is a Unix socket that never blocks. */
#include "../system.h"

#include <errno.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

static struct timespec timespec_of(int64_t nanos) { return (struct timespec){nanos / 1000000000, nanos % 1000000000}; }

static ptrdiff_t moved(ssize_t bytes) { return bytes > 0 ? bytes : bytes < 0 && (errno == EAGAIN || errno == EINTR) ? 0 : -1; }

ptrdiff_t line_send(line_id line, const void *bytes, size_t length) { return moved(send(line, bytes, length, MSG_NOSIGNAL)); }

ptrdiff_t line_receive(line_id line, void *bytes, size_t length) { return moved(recv(line, bytes, length, 0)); }

bool line_wait(line_id line, int directions, int64_t nanos) {
    struct pollfd wanted = {line, (short)((directions & TO_SEND ? POLLOUT : 0) | (directions & TO_RECEIVE ? POLLIN : 0)), 0};
    struct timespec time = timespec_of(nanos);
    return nanos > 0 && ppoll(&wanted, 1, &time, NULL) != 0;
}

void line_close(line_id line) {
    if (line != NO_LINE) close(line);
}

int64_t system_nanos(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

void system_sleep(int64_t nanos) { line_wait(NO_LINE, 0, nanos); }

int system_priority(void) {
    struct sched_param own = {0};
    sched_getparam(0, &own);
    return own.sched_priority;
}

/* The thread takes none of the host's signals. */
bool system_thread(void *(*work)(void *), void *argument) {
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pthread_t thread;
    int failure = pthread_create(&thread, NULL, work, argument);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (!failure) pthread_detach(thread);
    return !failure;
}

void monitor_enter(struct monitor *self) { pthread_mutex_lock(&self->lock); }

void monitor_leave(struct monitor *self) { pthread_mutex_unlock(&self->lock); }

void monitor_wake(struct monitor *self) { pthread_cond_broadcast(&self->changed); }

bool monitor_wait(struct monitor *self, int64_t until) {
    struct timespec time = timespec_of(until);
    return pthread_cond_clockwait(&self->changed, &self->lock, CLOCK_MONOTONIC, &time) == 0;
}

/* A VST3 host calls these, under names that differ from system to system. */
EXPORT bool ModuleEntry(void *library) { return true; }

EXPORT bool ModuleExit(void) { return true; }
