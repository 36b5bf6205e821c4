#include "host.h"

#include <dlfcn.h>
#include <glob.h>
#include <time.h>
#include <unistd.h>

void *load_library(const char *path) {
    void *library = dlopen(path, RTLD_NOW);
    CHECK(library);
    return library;
}

void *find_symbol(void *library, const char *name) { return dlsym(library, name); }

pid_t own_process(void) {
    glob_t all;
    pid_t found = 0;
    CHECK(glob("/proc/[0-9]*/stat", 0, NULL, &all) == 0);
    for (size_t i = 0; i < all.gl_pathc; i++) {
        FILE *file = fopen(all.gl_pathv[i], "r");
        pid_t process, parent;
        if (file && fscanf(file, "%d (%*[^)]) %*c %d", &process, &parent) == 2 && parent == getpid()) found = process;
        if (file) fclose(file);
    }
    globfree(&all);
    return found;
}

int64_t nanos(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

void await_period(void) {
    static int64_t next;
    int64_t period = PERIOD * INT64_C(1000000000) / RATE, now = nanos();
    next = (now > next + period ? now : next) + period;
    clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &(struct timespec){next / 1000000000, next % 1000000000}, NULL);
}
