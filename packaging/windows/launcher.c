/* sideband.exe, and with WINDOWED sidebandw.exe: runs sideband.jar in this process, on the Java that lies beside it.
   It gives Java the options that the "sideband" script does. */
#include <windows.h>

#include <jni.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

/* In UTF-16 units: the longest path, command line or variable that Windows has. */
#define LONGEST 32768

/* Debian 12's MinGW lacks these. */
#ifndef MEM_RESERVE_PLACEHOLDER
#define MEM_RESERVE_PLACEHOLDER 0x40000
#define MEM_PRESERVE_PLACEHOLDER 2
#endif

/* Has the C library expand *.syx, which Windows leaves to each program. */
int _dowildcard = -1;

static wchar_t home[LONGEST];
static JavaVMInitArgs java = {.version = JNI_VERSION_10};
static UINT consoles_code_page;

/* With no console, standard error goes to this file, whose end is shown after a failure. */
static HANDLE errors;

static void open_output(void) {
    if (WINDOWED) {
        wchar_t folder[MAX_PATH + 1], name[MAX_PATH];
        if (!GetTempPathW(ARRAYSIZE(folder), folder) || !GetTempFileNameW(folder, L"sb", 0, name)) return;
        errors = CreateFileW(name, GENERIC_READ | GENERIC_WRITE, 0, NULL, CREATE_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE, NULL);
        SetStdHandle(STD_ERROR_HANDLE, errors);
    } else {
        consoles_code_page = GetConsoleOutputCP();
        SetConsoleOutputCP(CP_UTF8);
    }
}

static void JNICALL close_output(jint status) {
    if (consoles_code_page) SetConsoleOutputCP(consoles_code_page);
    if (!WINDOWED || !status) return;
    char said[1000];
    wchar_t text[sizeof said + 1] = L"";
    DWORD length = 0;
    if (SetFilePointer(errors, -(LONG)sizeof said, NULL, FILE_END) == INVALID_SET_FILE_POINTER)
        SetFilePointer(errors, 0, NULL, FILE_BEGIN);
    ReadFile(errors, said, sizeof said, &length, NULL);
    MultiByteToWideChar(CP_UTF8, 0, said, (int)length, text, sizeof said);
    if (*text) MessageBoxW(NULL, text, L"Sideband", MB_ICONERROR | MB_SETFOREGROUND);
}

static void JNICALL close_output_after_crash(void) { close_output(EXIT_FAILURE); }

static wchar_t *joined(const wchar_t *first, const wchar_t *second) {
    wchar_t *both = calloc(wcslen(first) + wcslen(second) + 1, sizeof *both);
    return wcscat(wcscpy(both, first), second);
}

static char *encoded(UINT code_page, const wchar_t *text) {
    int size = WideCharToMultiByte(code_page, 0, text, -1, NULL, 0, NULL, NULL);
    char *bytes = malloc((size_t)size);
    WideCharToMultiByte(code_page, 0, text, -1, bytes, size, NULL, NULL);
    return bytes;
}

static _Noreturn void fail(const wchar_t *file, const wchar_t *trouble) {
    char *line = encoded(CP_UTF8, joined(joined(L"sideband: ", file), trouble));
    WriteFile(GetStdHandle(STD_ERROR_HANDLE), line, (DWORD)strlen(line), &(DWORD){0}, NULL);
    close_output(EXIT_FAILURE);
    exit(EXIT_FAILURE);
}

static _Noreturn void fail_to_load(const wchar_t *file) { fail(file, L": is missing or damaged; install Sideband again\r\n"); }

/* Java reads its options in the process's code page, which launcher.manifest makes UTF-8. */
static void add_hook(const wchar_t *option, void *function) {
    java.options = realloc(java.options, (size_t)(java.nOptions + 1) * sizeof *java.options);
    java.options[java.nOptions++] = (JavaVMOption){encoded(CP_ACP, option), function};
}

static void add(const wchar_t *option) { add_hook(option, NULL); }

static void add_path(const wchar_t *option, const wchar_t *name) { add(joined(option, joined(home, name))); }

static void add_words(const wchar_t *line) {
    int count;
    /* The first word would be read by other rules, as a program's name. */
    wchar_t **words = CommandLineToArgvW(joined(L"java ", line), &count);
    for (int i = 1; i < count; i++) add(words[i]);
}

static void add_file(const wchar_t *name) {
    FILE *file = _wfopen(joined(home, name), L"r");
    if (!file) fail_to_load(joined(home, name));
    static wchar_t line[LONGEST];
    while (fgetws(line, LONGEST, file)) {
        line[wcscspn(line, L"#\n")] = 0;
        add_words(line);
    }
    fclose(file);
}

static bool is_among(const wchar_t *word, const wchar_t *const list[]) {
    while (*list && wcscmp(word, *list)) list++;
    return *list;
}

static bool plays_live(wchar_t **arguments) {
    if (*arguments && !wcscmp(*arguments, L"--debug")) arguments++;
    if (!*arguments || is_among(*arguments, (const wchar_t *[]){L"play", L"demo", L"plugin", NULL})) return true;
    return **arguments == '-' && !is_among(*arguments, (const wchar_t *[]){L"-h", L"--help", L"-V", L"--version", NULL});
}

static bool names_collector(const wchar_t *options) {
    const wchar_t *names[] = {L"+UseSerialGC", L"+UseParallelGC", L"+UseG1GC", L"+UseZGC", L"+UseShenandoahGC"};
    for (size_t i = 0; i < ARRAYSIZE(names); i++)
        if (wcsstr(options, names[i])) return true;
    return false;
}

/* ZGC reserves addresses as placeholders, and splits them. Windows can since 10, version 1803; Wine 8 cannot. */
static bool can_start_zgc(void) {
    const SIZE_T granule = 2 << 20;
    PVOID(WINAPI * reserve)(HANDLE, PVOID, SIZE_T, ULONG, ULONG, void *, ULONG) =
        (void *)GetProcAddress(GetModuleHandleW(L"kernelbase"), "VirtualAlloc2");
    char *place = reserve ? reserve(NULL, NULL, 2 * granule, MEM_RESERVE | MEM_RESERVE_PLACEHOLDER, PAGE_NOACCESS, NULL, 0) : NULL;
    return place && VirtualFree(place, granule, MEM_RELEASE | MEM_PRESERVE_PLACEHOLDER) && VirtualFree(place + granule, 0, MEM_RELEASE);
}

/* Of two options that differ, Java obeys the later. */
static void add_options(bool is_live) {
    const wchar_t *users = _wgetenv(L"SIDEBAND_OPTS");
    add_file(L"jvm.options");
    if (is_live) add_file(L"live.options");
    /* The installer makes this. Java does without one that is missing, or that does not suit its options. */
    if (is_live) add_path(L"-XX:SharedArchiveFile=", L"live-classes.jsa");
    if (users && names_collector(users))
        add_words(L"-XX:-UseSerialGC -XX:-UseZGC");
    else if (is_live && !can_start_zgc())
        add_words(L"-XX:-UseZGC -XX:+UseSerialGC");
    add_path(L"-Djava.class.path=", L"sideband.jar");
    add_path(L"-Dorg.lwjgl.librarypath=", L"natives");
    add_path(L"-Dflatlaf.nativeLibraryPath=", L"natives");
    /* Java 17 has the first two names, and later ones the others. */
    add_words(L"-Dsun.stdout.encoding=UTF-8 -Dsun.stderr.encoding=UTF-8 -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8");
    if (GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &(DWORD){0})) add(L"-Dsideband.terminal=true");
    add_hook(L"exit", close_output);
    add_hook(L"abort", close_output_after_crash);
    if (users) add_words(users);
}

static JNIEnv *start_java(void) {
    /* Java's own C library lies there. */
    SetDllDirectoryW(joined(home, L"runtime\\bin"));
    const wchar_t *library = joined(home, L"runtime\\bin\\server\\jvm.dll");
    jint(JNICALL * create)(JavaVM **, JNIEnv **, void *) = (void *)GetProcAddress(LoadLibraryW(library), "JNI_CreateJavaVM");
    if (!create) fail_to_load(library);
    JavaVM *machine;
    JNIEnv *jni;
    if (create(&machine, &jni, &java) != JNI_OK) fail(L"Java does not start", L"; check SIDEBAND_OPTS, if you have set it\r\n");
    return jni;
}

static jstring string(JNIEnv *jni, const wchar_t *text) { return (*jni)->NewString(jni, text, (jsize)wcslen(text)); }

/* Does as "java -jar" does, and so obeys the jar's manifest. Without its exports the scalar kernel would play. */
static jclass load_main_class(JNIEnv *jni, const wchar_t *jar) {
    const jint from_jar = 2;
    jclass helper = (*jni)->FindClass(jni, "sun/launcher/LauncherHelper");
    jmethodID load = (*jni)->GetStaticMethodID(jni, helper, "checkAndLoadMain", "(ZILjava/lang/String;)Ljava/lang/Class;");
    return load ? (*jni)->CallStaticObjectMethod(jni, helper, load, JNI_TRUE, from_jar, string(jni, jar)) : NULL;
}

int wmain(int count, wchar_t **arguments) {
    open_output();
    GetModuleFileNameW(NULL, home, LONGEST);
    wcsrchr(home, '\\')[1] = 0;
    add_options(plays_live(arguments + 1));
    JNIEnv *jni = start_java();
    jobjectArray words = (*jni)->NewObjectArray(jni, count - 1, (*jni)->FindClass(jni, "java/lang/String"), NULL);
    for (int i = 1; i < count; i++) (*jni)->SetObjectArrayElement(jni, words, i - 1, string(jni, arguments[i]));
    jclass main_class = load_main_class(jni, joined(home, L"sideband.jar"));
    jmethodID run = main_class ? (*jni)->GetStaticMethodID(jni, main_class, "main", "([Ljava/lang/String;)V") : NULL;
    if (run) (*jni)->CallStaticVoidMethod(jni, main_class, run, words);
    /* Main ends the process itself, so only an error comes this far. */
    (*jni)->ExceptionDescribe(jni);
    fail(L"Java stopped with an error", L"; if that happens at every start, install Sideband again\r\n");
}
