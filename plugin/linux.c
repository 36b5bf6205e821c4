#include "system.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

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

/* The process gets none of the host's descriptors, signal settings or scheduling. */
static pid_t spawn(char *const arguments[], int listener) {
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, listener, STDIN_FILENO);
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
    posix_spawnattr_setflags(&settings, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSCHEDULER |
                                            POSIX_SPAWN_SETPGROUP);
    pid_t process;
    int failure = posix_spawn(&process, arguments[0], &files, &settings, arguments, environ);
    posix_spawnattr_destroy(&settings);
    posix_spawn_file_actions_destroy(&files);
    return failure ? 0 : process;
}

pid_t system_start(bool may_tell, int *door) {
    char script[PATH_MAX], tell[] = "tell";
    int listener = listen_unnamed(getenv("XDG_RUNTIME_DIR"), door);
    if (listener < 0 && (listener = listen_unnamed("/tmp", door)) < 0) return 0;
    pid_t process = find_script(script) ? spawn((char *[]){script, may_tell ? tell : NULL, NULL}, listener) : 0;
    close(listener);
    if (!process) close(*door);
    return process;
}

int system_connect(int door) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path, sizeof address.sun_path, "/proc/self/fd/%d", door);
    int line = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    if (line >= 0 && connect(line, (struct sockaddr *)&address, sizeof address)) {
        close(line);
        return -1;
    }
    return line;
}

bool system_wait(int socket, short events, int64_t nanos) {
    struct timespec time = {nanos / 1000000000, nanos % 1000000000};
    return nanos > 0 && ppoll(&(struct pollfd){socket, events, 0}, 1, &time, NULL) != 0;
}

int64_t system_nanos(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

int system_priority(void) {
    struct sched_param own = {0};
    sched_getparam(0, &own);
    return own.sched_priority;
}

void system_set_priority(pid_t process, uint32_t thread, int priority) {
    if (tgkill(process, (pid_t)thread, 0) == 0)
        sched_setscheduler((pid_t)thread, (priority ? SCHED_FIFO : SCHED_OTHER) | SCHED_RESET_ON_FORK,
                           &(struct sched_param){priority});
}
