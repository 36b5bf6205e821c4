/* As much of host_linux.c as the programs for Windows need. */
#include <windows.h>

#include "host.h"

void *load_library(const char *path) {
    HMODULE library = LoadLibraryA(path);
    CHECK(library);
    return library;
}

void *find_symbol(void *library, const char *name) { return (void *)GetProcAddress(library, name); }

int64_t nanos(void) { return (int64_t)GetTickCount64() * 1000000; }
