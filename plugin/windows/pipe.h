/* A line on Windows is a named pipe, of which the shim is the server. */
#pragma once
#include <windows.h>

#include "../system.h"

enum { PIPE_NAME_BYTES = 64 };

/* Makes a pipe with a random name, which only this user can open, and only this process can use. Returns NO_LINE if it cannot. */
line_id pipe_new(HANDLE client_process, char name[PIPE_NAME_BYTES]);
