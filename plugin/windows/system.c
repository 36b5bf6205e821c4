/* Clocks and threads on Windows. */
#include "../system.h"

#include <stdlib.h>
#include <windows.h>

#define SECOND_NANOS INT64_C(1000000000)

struct job {
    void *(*work)(void *);
    void *argument;
};

static DWORD millis_of(int64_t nanos) { return nanos > 0 ? (DWORD)((nanos + 999999) / 1000000) : 0; }

int64_t system_nanos(void) {
    LARGE_INTEGER ticks, per_second;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&per_second);
    return ticks.QuadPart / per_second.QuadPart * SECOND_NANOS + ticks.QuadPart % per_second.QuadPart * SECOND_NANOS / per_second.QuadPart;
}

void system_sleep(int64_t nanos) { Sleep(millis_of(nanos)); }

/* Any raised priority counts, since hosts differ in how far they raise their audio threads. */
int system_priority(void) { return max(0, GetThreadPriority(GetCurrentThread())); }

static DWORD WINAPI run(void *allocated) {
    struct job job = *(struct job *)allocated;
    free(allocated);
    job.work(job.argument);
    return 0;
}

bool system_thread(void *(*work)(void *), void *argument) {
    /* The library has to stay when the host frees it. */
    static const wchar_t here;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN, &here, &(HMODULE){NULL});
    struct job *job = malloc(sizeof *job);
    if (job) *job = (struct job){work, argument};
    HANDLE thread = job ? CreateThread(NULL, 0, run, job, 0, NULL) : NULL;
    if (thread) CloseHandle(thread);
    else free(job);
    return thread;
}

void monitor_enter(struct monitor *self) { AcquireSRWLockExclusive((SRWLOCK *)&self->lock); }

void monitor_leave(struct monitor *self) { ReleaseSRWLockExclusive((SRWLOCK *)&self->lock); }

void monitor_wake(struct monitor *self) { WakeAllConditionVariable((CONDITION_VARIABLE *)&self->changed); }

bool monitor_wait(struct monitor *self, int64_t until) {
    return SleepConditionVariableSRW((CONDITION_VARIABLE *)&self->changed, (SRWLOCK *)&self->lock, millis_of(until - system_nanos()), 0);
}

/* A VST3 host calls these, under names that differ from system to system. */
EXPORT bool InitDll(void) { return true; }

EXPORT bool ExitDll(void) { return true; }
