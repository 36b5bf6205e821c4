/* The Java process on Windows. Its standard input brings it the names of its pipes, and it ends when that closes. It listens
 * on nothing. Windows.java is the other side. */
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

#include "pipe.h"

enum { LONGEST_PATH = 2048, LIFELINE_BYTES = 1 << 17 };

struct child {
    HANDLE process, lifeline;
    HANDLE job; /* When the host's end closes this, Windows ends the process. */
};

/* The installer writes this value. */
static bool find_home(wchar_t home[LONGEST_PATH]) {
    DWORD bytes = LONGEST_PATH * sizeof *home;
    return RegGetValueW(HKEY_CURRENT_USER, L"Software\\Sideband", L"Home", RRF_RT_REG_SZ, NULL, home, &bytes) == ERROR_SUCCESS;
}

static HANDLE new_job(void) {
    /* A program that the window opens for the user is not ours to end. */
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {
        .BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK};
    HANDLE job = CreateJobObjectW(NULL, NULL);
    if (job) SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    return job;
}

/* The process gets these two of the host's handles, and no others. Returns NULL if it does not start. */
static HANDLE spawn(HANDLE input, HANDLE nowhere) {
    wchar_t home[LONGEST_PATH], command[LONGEST_PATH + 64];
    if (!find_home(home)) return NULL;
    swprintf(command, ARRAYSIZE(command), L"\"%ls\\sideband.exe\" plugin serve", home);
    SIZE_T bytes = 0;
    InitializeProcThreadAttributeList(NULL, 1, 0, &bytes);
    STARTUPINFOEXW settings = {{.cb = sizeof settings, .dwFlags = STARTF_USESTDHANDLES | STARTF_FORCEOFFFEEDBACK, .hStdInput = input,
                                .hStdOutput = nowhere, .hStdError = nowhere},
                               malloc(bytes)};
    HANDLE inherited[] = {input, nowhere};
    PROCESS_INFORMATION started = {0};
    if (settings.lpAttributeList && InitializeProcThreadAttributeList(settings.lpAttributeList, 1, 0, &bytes)) {
        if (UpdateProcThreadAttribute(settings.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, inherited, sizeof inherited, NULL, NULL) &&
            CreateProcessW(NULL, command, NULL, NULL, TRUE, CREATE_NO_WINDOW | EXTENDED_STARTUPINFO_PRESENT, NULL, home,
                           &settings.StartupInfo, &started))
            CloseHandle(started.hThread);
        DeleteProcThreadAttributeList(settings.lpAttributeList);
    }
    free(settings.lpAttributeList);
    return started.hProcess;
}

struct child *child_start(void) {
    struct child *self = calloc(1, sizeof *self);
    HANDLE input;
    if (self && CreatePipe(&input, &self->lifeline, NULL, LIFELINE_BYTES)) {
        SECURITY_ATTRIBUTES inheritable = {sizeof inheritable, NULL, TRUE};
        HANDLE nowhere = CreateFileW(L"NUL", GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, &inheritable, OPEN_EXISTING, 0, NULL);
        SetHandleInformation(input, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
        self->process = spawn(input, nowhere);
        CloseHandle(input);
        CloseHandle(nowhere);
        if (self->process) {
            /* If the host ends before this, or forbids it, the lifeline still ends the process. */
            if ((self->job = new_job())) AssignProcessToJobObject(self->job, self->process);
            return self;
        }
        CloseHandle(self->lifeline);
    }
    free(self);
    return NULL;
}

bool child_connect(struct child *self, line_id *control, line_id *sound) {
    char names[2][PIPE_NAME_BYTES], text[sizeof names + 2];
    *control = pipe_new(self->process, names[0]);
    *sound = pipe_new(self->process, names[1]);
    if (*control != NO_LINE && *sound != NO_LINE &&
        WriteFile(self->lifeline, text, (DWORD)snprintf(text, sizeof text, "%s %s\n", names[0], names[1]), &(DWORD){0}, NULL))
        return true;
    line_close(*control);
    line_close(*sound);
    return false;
}

/* Java does not know Windows's number for a thread, and raises the priority itself. */
void child_set_priority(struct child *self, uint32_t thread, int priority) {}

void child_end(struct child *self, int64_t nanos) {
    CloseHandle(self->lifeline);
    if (WaitForSingleObject(self->process, (DWORD)(nanos / 1000000)) != WAIT_OBJECT_0) TerminateProcess(self->process, 1);
    CloseHandle(self->process);
    if (self->job) CloseHandle(self->job);
    free(self);
}

static void *show(void *text) {
    MessageBoxA(NULL, text, "Sideband", MB_ICONWARNING | MB_SETFOREGROUND | MB_TOPMOST);
    free(text);
    return NULL;
}

void system_tell(const char *text) {
    char *own = _strdup(text);
    if (own) own[0] = (char)toupper(own[0]);
    if (own && !system_thread(show, own)) free(own);
}

void system_tell_of_failed_start(void) {
    wchar_t home[LONGEST_PATH];
    system_tell(find_home(home) ? "the plug-in's process does not start; run Sideband's installer again, and restart the host"
                                : "the plug-in finds no Sideband for this user; run Sideband's installer, and restart the host");
}
