/* What only Windows can show: checks_windows LIBRARY [window]. It ends without closing the plug-in, as a crash would, and
 * the caller looks for what is left. */
#include <windows.h>

#include <tlhelp32.h>

#include "host_vst3.h"

#define PATIENCE_NANOS INT64_C(240000000000)

static void *plugin;
static float left[PERIOD], right[PERIOD];

static DWORD java_id(void) {
    HANDLE all = CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0);
    PROCESSENTRY32 each = {sizeof each};
    DWORD found = 0;
    for (bool has_one = Process32First(all, &each); has_one; has_one = Process32Next(all, &each))
        if (each.th32ParentProcessID == GetCurrentProcessId() && !strcmp(each.szExeFile, "sideband.exe")) found = each.th32ProcessID;
    CloseHandle(all);
    return found;
}

static DWORD WINAPI export_a_note(void *unused) {
    for (uint32_t block = 0; block < 20; block++)
        vst3.run(plugin, &(struct block){left, right, PERIOD, block == 0, &(struct midi){0, 3, {0x90, 60, 100}}, true, false, 0});
    CHECK(has_sound(left, PERIOD));
    return 0;
}

static void threads_of_the_host_may_come_and_go(void) {
    DWORD first = 0;
    for (int i = 0; i < 3; i++) {
        WaitForSingleObject(CreateThread(NULL, 0, export_a_note, NULL, 0, NULL), INFINITE);
        if (i == 0) first = java_id();
    }
    CHECK(first && java_id() == first);
}

static void the_sound_comes_back_after_a_kill(void) {
    DWORD old = java_id();
    CHECK(TerminateProcess(OpenProcess(PROCESS_TERMINATE, FALSE, old), 1));
    for (int64_t end = nanos() + PATIENCE_NANOS; !java_id() || java_id() == old; Sleep(10)) {
        vst3.run(plugin, &(struct block){left, right, PERIOD, 0, NULL, false, false, 0});
        CHECK(nanos() < end);
    }
    export_a_note(NULL);
}

static void await_window(bool is_shown) {
    for (int64_t end = nanos() + PATIENCE_NANOS; !!IsWindowVisible(FindWindowW(NULL, L"Sideband 1")) != is_shown; Sleep(50)) {
        for (MSG message; PeekMessageW(&message, NULL, 0, 0, PM_REMOVE);) DispatchMessageW(&message);
        CHECK(nanos() < end);
    }
}

static void the_window_opens_and_the_button_brings_it_back(void) {
    HWND frame = CreateWindowW(L"STATIC", L"Host", WS_OVERLAPPEDWINDOW | WS_VISIBLE, 0, 0, 500, 100, NULL, NULL, NULL, NULL);
    struct v3_plugin_view **view = CALL(((struct loaded *)plugin)->controller, create_view, "editor");
    CHECK(frame && view && CALL(view, attached, frame, "HWND") == V3_OK);
    await_window(true);
    PostMessageW(FindWindowW(NULL, L"Sideband 1"), WM_CLOSE, 0, 0);
    await_window(false);
    HWND button = GetWindow(GetWindow(frame, GW_CHILD), GW_CHILD);
    CHECK(button);
    SendMessageW(button, BM_CLICK, 0, 0);
    await_window(true);
    CHECK(CALL(view, removed) == V3_OK);
    await_window(false);
}

int main(int count, char **arguments) {
    CHECK(count > 1);
    vst3.activate(plugin = vst3.open(load_library(arguments[1])));
    threads_of_the_host_may_come_and_go();
    the_sound_comes_back_after_a_kill();
    if (count > 2) the_window_opens_and_the_button_brings_it_back();
    TerminateProcess(GetCurrentProcess(), 0);
}
