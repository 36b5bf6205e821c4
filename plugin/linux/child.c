/* The Java process on Linux. The script "serve" beside this library starts it, with a listening socket as its standard
 * input. Linux.java is the other side. */
#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <sched.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../system.h"

struct child {
    pid_t id;
    int door;         /* the only way to the listening socket */
    line_id lifeline; /* The first connection. The process ends when it closes, as it does with the host. */
};

static bool find_script(char path[PATH_MAX]) {
    static const char here, name[] = "/serve";
    Dl_info library;
    if (!dladdr(&here, &library) || !realpath(library.dli_fname, path) || strlen(path) + sizeof name > PATH_MAX)
        return false;
    memcpy(strrchr(path, '/'), name, sizeof name);
    return true;
}

/* The socket has a name only for a moment, in a folder of mode 0700. After that it is reached through a descriptor. */
static int listen_unnamed(const char *parent, int *door) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    char folder[sizeof address.sun_path - sizeof "/socket"];
    if (!parent || snprintf(folder, sizeof folder, "%s/sideband-XXXXXX", parent) >= (int)sizeof folder || !mkdtemp(folder))
        return -1;
    snprintf(address.sun_path, sizeof address.sun_path, "%s/socket", folder);
    int listener = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (bind(listener, (struct sockaddr *)&address, sizeof address) || chmod(address.sun_path, 0600) ||
        listen(listener, SOMAXCONN) || (*door = open(address.sun_path, O_PATH | O_CLOEXEC)) < 0) {
        close(listener);
        listener = -1;
    }
    unlink(address.sun_path);
    rmdir(folder);
    return listener;
}

static line_id connect_through(int door) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path, sizeof address.sun_path, "/proc/self/fd/%d", door);
    line_id line = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    if (line != NO_LINE && connect(line, (struct sockaddr *)&address, sizeof address)) {
        close(line);
        return NO_LINE;
    }
    return line;
}

/* Runs the script, with none of the host's descriptors, signal settings or real-time priority. Returns its id, or 0. */
static pid_t spawn(int input, const char *action, const char *text) {
    char script[PATH_MAX];
    if (!find_script(script)) return 0;
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    if (input >= 0) posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_addclosefrom_np(&files, STDERR_FILENO + 1);
    sigset_t none, all;
    sigemptyset(&none);
    sigfillset(&all);
    posix_spawnattr_t settings;
    posix_spawnattr_init(&settings);
    posix_spawnattr_setsigmask(&settings, &none);
    posix_spawnattr_setsigdefault(&settings, &all);
    posix_spawnattr_setschedpolicy(&settings, SCHED_OTHER);
    /* An ordinary user may not leave the idle class, and asking to would fail the start. */
    short scheduling = (sched_getscheduler(0) & ~SCHED_RESET_ON_FORK) == SCHED_IDLE ? 0 : POSIX_SPAWN_SETSCHEDULER;
    posix_spawnattr_setflags(&settings, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETPGROUP | scheduling);
    pid_t process;
    int failure = posix_spawn(&process, script, &files, &settings, (char *[]){script, (char *)action, (char *)text, NULL}, environ);
    posix_spawnattr_destroy(&settings);
    posix_spawn_file_actions_destroy(&files);
    return failure ? 0 : process;
}

struct child *child_start(void) {
    struct child started = {0}, *self = malloc(sizeof *self);
    int listener = listen_unnamed(getenv("XDG_RUNTIME_DIR"), &started.door);
    if (listener < 0) listener = listen_unnamed("/tmp", &started.door);
    if (listener >= 0) {
        /* First, so that the process finds it however soon the host has gone. */
        started.lifeline = connect_through(started.door);
        if (self && started.lifeline != NO_LINE) started.id = spawn(listener, NULL, NULL);
        close(listener);
        if (started.id) return memcpy(self, &started, sizeof started);
        line_close(started.lifeline);
        close(started.door);
    }
    free(self);
    return NULL;
}

/* Java pairs them by their order. */
bool child_connect(struct child *self, line_id *control, line_id *sound) {
    *control = connect_through(self->door);
    *sound = connect_through(self->door);
    if (*control != NO_LINE && *sound != NO_LINE) return true;
    line_close(*control);
    line_close(*sound);
    return false;
}

void child_set_priority(struct child *self, uint32_t thread, int priority) {
    if (tgkill(self->id, (pid_t)thread, 0) == 0)
        sched_setscheduler((pid_t)thread, (priority ? SCHED_FIFO : SCHED_OTHER) | SCHED_RESET_ON_FORK,
                           &(struct sched_param){priority});
}

void child_end(struct child *self, int64_t nanos) {
    close(self->door);
    shutdown(self->lifeline, SHUT_WR);
    line_wait(self->lifeline, TO_RECEIVE, nanos);
    close(self->lifeline);
    /* A host that reaps all children may have freed the id for another process. */
    if (waitpid(self->id, NULL, WNOHANG) == 0) {
        kill(self->id, SIGKILL);
        waitpid(self->id, NULL, 0);
    }
    free(self);
}

/* The script returns at once, and goes on in the background. */
static void tell(const char *action, const char *text) {
    pid_t teller = spawn(-1, action, text);
    if (teller) waitpid(teller, NULL, 0);
    else fprintf(stderr, "sideband: %s\n", text);
}

void system_tell(const char *text) { tell("say", text); }

void system_tell_of_failed_start(void) { tell("explain", "the plug-in cannot start its process; run 'sideband plugin install' again"); }
