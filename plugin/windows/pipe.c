/* Windows cannot say whether a pipe is ready, so each has a read under way, and at most one write, with buffers of its own. */
#include "pipe.h"

#include <ntsecapi.h>
#include <sddl.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

/* They lie in a table, so that the audio thread frees no memory when it closes one. An instance has two. */
enum { MOST_PIPES = 1024, BUFFER_BYTES = 16384, SYSTEM_BUFFER_BYTES = 65536 };

/* A flag for timers, from Windows 10 on, which these headers lack. */
enum { HIGH_RESOLUTION = 2 };

struct operation {
    OVERLAPPED overlapped;
    bool is_pending;
    uint8_t bytes[BUFFER_BYTES];
};

static struct pipe {
    atomic_bool is_taken;
    HANDLE handle, client, port, timer;
    bool is_connected, is_broken;
    DWORD received, given; /* bytes of the last read */
    struct operation reading, writing; /* Until the client is there, the first waits for that. */
} pipes[MOST_PIPES];

static void begin(struct pipe *self, struct operation *operation, BOOL has_succeeded) {
    operation->is_pending = has_succeeded || GetLastError() == ERROR_IO_PENDING;
    self->is_broken |= !operation->is_pending;
}

/* Returns whether nothing is pending any more. */
static bool finish(struct pipe *self, struct operation *operation, DWORD *bytes) {
    *bytes = 0;
    if (!operation->is_pending) return true;
    if (!GetOverlappedResult(self->handle, &operation->overlapped, bytes, FALSE)) {
        if (GetLastError() == ERROR_IO_INCOMPLETE) return false;
        self->is_broken = true;
    }
    operation->is_pending = false;
    return true;
}

static bool is_usable(struct pipe *self) {
    DWORD unused;
    ULONG client;
    if (self->is_connected || self->is_broken) return !self->is_broken;
    if (!finish(self, &self->reading, &unused)) {
        self->is_broken = WaitForSingleObject(self->client, 0) == WAIT_OBJECT_0;
        return false;
    }
    self->is_connected = true;
    self->is_broken |= !GetNamedPipeClientProcessId(self->handle, &client) || client != GetProcessId(self->client);
    return !self->is_broken;
}

/* Returns whether there are bytes to give. If not, a read is under way. */
static bool has_bytes(struct pipe *self) {
    if (self->given < self->received) return true;
    if (!is_usable(self)) return false;
    struct operation *reading = &self->reading;
    if (!reading->is_pending) begin(self, reading, ReadFile(self->handle, reading->bytes, BUFFER_BYTES, NULL, &reading->overlapped));
    self->given = 0;
    return finish(self, reading, &self->received) && self->received > 0;
}

static bool has_room(struct pipe *self) {
    DWORD unused;
    return is_usable(self) && finish(self, &self->writing, &unused) && !self->is_broken;
}

static HANDLE new_event(void) { return CreateEventW(NULL, TRUE, FALSE, NULL); }

static HANDLE new_server(char name[PIPE_NAME_BYTES]) {
    unsigned long long chance[2];
    SECURITY_ATTRIBUTES owner_only = {sizeof owner_only, NULL, FALSE};
    if (!RtlGenRandom(chance, sizeof chance) ||
        !ConvertStringSecurityDescriptorToSecurityDescriptorA("D:P(A;;GA;;;OW)", SDDL_REVISION_1, &owner_only.lpSecurityDescriptor, NULL))
        return INVALID_HANDLE_VALUE;
    snprintf(name, PIPE_NAME_BYTES, "\\\\.\\pipe\\sideband-%016llx%016llx", chance[0], chance[1]);
    HANDLE server = CreateNamedPipeA(name, PIPE_ACCESS_DUPLEX | FILE_FLAG_OVERLAPPED | FILE_FLAG_FIRST_PIPE_INSTANCE,
                                     PIPE_TYPE_BYTE | PIPE_REJECT_REMOTE_CLIENTS, 1, SYSTEM_BUFFER_BYTES, SYSTEM_BUFFER_BYTES, 0, &owner_only);
    LocalFree(owner_only.lpSecurityDescriptor);
    return server;
}

line_id pipe_new(HANDLE client_process, char name[PIPE_NAME_BYTES]) {
    line_id line = 0;
    while (line < MOST_PIPES && atomic_exchange(&pipes[line].is_taken, true)) line++;
    if (line == MOST_PIPES) return NO_LINE;
    struct pipe *self = &pipes[line];
    memset(&self->handle, 0, sizeof *self - offsetof(struct pipe, handle));
    if ((self->handle = new_server(name)) == INVALID_HANDLE_VALUE) {
        self->is_taken = false;
        return NO_LINE;
    }
    /* With a port, what is pending outlasts the host's thread that began it. The events' lowest bit keeps the port empty. */
    self->port = CreateIoCompletionPort(self->handle, NULL, 0, 1);
    HANDLE events[] = {new_event(), new_event()};
    self->reading.overlapped.hEvent = (HANDLE)((uintptr_t)events[0] | 1);
    self->writing.overlapped.hEvent = (HANDLE)((uintptr_t)events[1] | 1);
    /* An ordinary timeout may run 15 ms over. Under Wine, only a manual timer forgets an earlier alarm when it is set. */
    self->timer = CreateWaitableTimerExW(NULL, NULL, CREATE_WAITABLE_TIMER_MANUAL_RESET | HIGH_RESOLUTION, TIMER_ALL_ACCESS);
    if (!self->timer) self->timer = CreateWaitableTimerW(NULL, TRUE, NULL);
    DuplicateHandle(GetCurrentProcess(), client_process, GetCurrentProcess(), &self->client, 0, FALSE, DUPLICATE_SAME_ACCESS);
    self->is_broken = !self->port || !events[0] || !events[1] || !self->timer || !self->client;
    if (!self->is_broken) begin(self, &self->reading, ConnectNamedPipe(self->handle, &self->reading.overlapped));
    if (!self->is_broken) return line;
    line_close(line);
    return NO_LINE;
}

ptrdiff_t line_send(line_id line, const void *bytes, size_t length) {
    struct pipe *self = &pipes[line];
    struct operation *writing = &self->writing;
    DWORD count = has_room(self) ? (DWORD)min(length, BUFFER_BYTES) : 0;
    if (count) begin(self, writing, WriteFile(self->handle, memcpy(writing->bytes, bytes, count), count, NULL, &writing->overlapped));
    return self->is_broken ? -1 : (ptrdiff_t)count;
}

ptrdiff_t line_receive(line_id line, void *bytes, size_t length) {
    struct pipe *self = &pipes[line];
    if (!has_bytes(self)) return self->is_broken ? -1 : 0;
    DWORD count = (DWORD)min(length, self->received - self->given);
    memcpy(bytes, self->reading.bytes + self->given, count);
    self->given += count;
    return count;
}

static HANDLE event_of(struct operation *operation) { return (HANDLE)((uintptr_t)operation->overlapped.hEvent & ~(uintptr_t)1); }

bool line_wait(line_id line, int directions, int64_t nanos) {
    struct pipe *self = &pipes[line];
    if (nanos <= 0) return false;
    if ((directions & TO_RECEIVE && has_bytes(self)) || (directions & TO_SEND && has_room(self)) || self->is_broken) return true;
    HANDLE awaited[4];
    DWORD count = 0;
    if (directions & TO_RECEIVE || !self->is_connected) awaited[count++] = event_of(&self->reading);
    if (directions & TO_SEND && self->is_connected) awaited[count++] = event_of(&self->writing);
    if (!self->is_connected) awaited[count++] = self->client;
    awaited[count++] = self->timer;
    /* In units of 100 ns; below 0, from now. */
    SetWaitableTimer(self->timer, &(LARGE_INTEGER){.QuadPart = -(nanos / 100 + 1)}, 0, NULL, NULL, FALSE);
    return WaitForMultipleObjects(count, awaited, FALSE, INFINITE) < count - 1;
}

static void abandon(struct pipe *self, struct operation *operation) {
    if (operation->is_pending) {
        CancelIoEx(self->handle, &operation->overlapped);
        GetOverlappedResult(self->handle, &operation->overlapped, &(DWORD){0}, TRUE);
    }
}

void line_close(line_id line) {
    if (line == NO_LINE) return;
    struct pipe *self = &pipes[line];
    abandon(self, &self->reading);
    abandon(self, &self->writing);
    HANDLE handles[] = {self->handle, self->port, self->client, self->timer, event_of(&self->reading), event_of(&self->writing)};
    for (size_t i = 0; i < ARRAYSIZE(handles); i++)
        if (handles[i]) CloseHandle(handles[i]);
    self->is_taken = false;
}
