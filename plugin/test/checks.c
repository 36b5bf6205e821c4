/* Plays an installed shim in both formats, under a sanitizer: checks LIBRARY [NOTE.wav]. The file is what "sideband render
 * --note 60 --hold 20 --format f32" gives. Without it, the process is one that cannot start or talks nonsense. */
#include <math.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

#include "host.h"

#define PATIENCE_NANOS INT64_C(90000000000)
#define COUNT(array) (sizeof(array) / sizeof *(array))
enum { FRAMES = 24000 };

struct player {
    const struct format *format;
    void *plugin;
    float first[FRAMES]; /* its export before any failure */
};

/* A program change, a bend, the wheel, and SysEx that sets the algorithm. */
static const struct midi song[] = {
    {700, 3, {0x90, 60, 100}},   {3001, 2, {0xC0, 9}},      {3002, 3, {0x90, 67, 90}},
    {9000, 3, {0xE0, 0, 100}},   {9500, 3, {0xB0, 1, 127}}, {12345, 7, {0xF0, 0x43, 0x10, 1, 6, 31, 0xF7}},
    {12345, 3, {0x90, 72, 127}}, {20000, 3, {0x90, 60, 0}}};

/* The sixteenth program, with a "Q" for the first letter of its name. */
static const struct midi edit[] = {{0, 2, {0xC0, 15}}, {1, 7, {0xF0, 0x43, 0x10, 1, 17, 'Q', 0xF7}}};
static const struct midi note = {0, 3, {0x90, 60, 100}};

static struct player players[] = {{.format = &lv2}, {.format = &vst3}};
static float left[FRAMES], right[FRAMES];
static _Thread_local bool is_in_block;
static atomic_bool is_meddling;

#define FOR_EACH(each) for (struct player *each = players; each < players + COUNT(players); each++)

int __sanitizer_install_malloc_and_free_hooks(void (*)(const volatile void *, size_t), void (*)(const volatile void *));

static void on_free(const volatile void *memory) {
    if (is_in_block) abort();
}

static void on_malloc(const volatile void *memory, size_t size) { on_free(memory); }

static void run(struct player *self, struct block block) {
    is_in_block = true;
    self->format->run(self->plugin, &block);
    is_in_block = false;
    for (uint32_t i = 0; i < block.frames; i++) CHECK(isfinite(block.left[i]) && isfinite(block.right[i]));
}

static bool play_live(struct player *self, const struct midi *events, uint32_t count) {
    await_period();
    run(self, (struct block){left, right, PERIOD, count, events, false, false, 0});
    return has_sound(left, PERIOD);
}

/* Blocks have random lengths, up to the longest. Like Ardour, it runs for a while before the transport does. */
static void export(struct player *self, const struct midi *events, uint32_t count, uint32_t longest, float decibels) {
    bool has_transport = events == song;
    play_live(self, NULL, 0);
    for (int early = has_transport ? rand() % 20 : 0; early > 0; early--)
        run(self, (struct block){left, right, 77, 0, NULL, true, false, decibels});
    for (uint32_t done = 0, frames; done < FRAMES; done += frames) {
        frames = (uint32_t)rand() % (longest + 1);
        if (frames > FRAMES - done) frames = FRAMES - done;
        struct midi own[COUNT(song)];
        uint32_t owned = 0;
        for (uint32_t i = 0; i < count; i++) {
            own[owned] = events[i];
            if ((own[owned].frame -= done) < frames) owned++;
        }
        run(self, (struct block){left + done, right + done, frames, owned, own, true, has_transport && (done || frames), decibels});
    }
}

static bool exports_as_at_first(struct player *self, uint32_t longest) {
    export(self, song, COUNT(song), longest, 0);
    return !memcmp(left, self->first, sizeof left);
}

static void await_sound(struct player *self) {
    for (int64_t end = nanos() + PATIENCE_NANOS; !play_live(self, &note, 1);) CHECK(nanos() < end);
}

static void await_no_process(void) {
    for (int64_t end = nanos() + PATIENCE_NANOS; own_process(); usleep(10000)) CHECK(nanos() < end);
}

static void a_scan_starts_nothing(void *library) {
    FOR_EACH(self) {
        void *plugin = self->format->open(library);
        free(self->format->save(plugin).bytes);
        usleep(100000);
        CHECK(!own_process());
        self->format->close(plugin);
    }
}

static void an_export_is_what_render_gives(const char *path) {
    static char file[1 << 20];
    FILE *stream = fopen(path, "rb");
    CHECK(stream);
    char *data = memmem(file, fread(file, 1, sizeof file, stream), "data", 4);
    fclose(stream);
    CHECK(data);
    FOR_EACH(self) {
        export(self, &note, 1, 3000, 0);
        uint32_t latency = self->format->latency(self->plugin);
        CHECK(has_sound(left, FRAMES));
        for (uint32_t i = latency; i < FRAMES; i++) {
            float rendered[2];
            memcpy(rendered, data + 8 + (i - latency) * sizeof rendered, sizeof rendered);
            CHECK(left[i] == rendered[0] && right[i] == rendered[1]);
        }
    }
}

static void exports_are_the_same_in_any_blocks_and_format(void) {
    FOR_EACH(self) {
        export(self, song, COUNT(song), PERIOD, 0);
        memcpy(self->first, left, sizeof left);
        CHECK(has_sound(left, FRAMES) && exports_as_at_first(self, 5) && exports_as_at_first(self, FRAMES));
        export(self, song, COUNT(song), PERIOD, -20);
        for (int i = 0; i < FRAMES; i++) CHECK(fabsf(10 * left[i] - self->first[i]) < 1e-4);
    }
    CHECK(!memcmp(players[0].first, players[1].first, sizeof left));
}

static void an_edit_is_saved_and_loaded(void *library) {
    FOR_EACH(self) {
        play_live(self, edit, COUNT(edit));
        CHECK(!exports_as_at_first(self, PERIOD));
        memcpy(self->first, left, sizeof left);
        struct state state = self->format->save(self->plugin);
        CHECK(memmem(state.bytes, state.length, "\"name\":\"Q", 9));
        void *next = self->format->open(library);
        CHECK(self->format->load(next, state));
        self->format->activate(next);
        self->format->close(self->plugin);
        self->plugin = next;
        CHECK(exports_as_at_first(self, PERIOD));
        /* Half of a state is refused, by the shim or by the process. */
        self->format->load(next, (struct state){state.bytes, state.length / 2});
        CHECK(exports_as_at_first(self, PERIOD) && self->format->load(next, state));
        free(state.bytes);
    }
}

/* What a host's main thread does while its audio thread plays. */
static void *meddle(void *unused) {
    while (is_meddling)
        FOR_EACH(self) {
            free(self->format->save(self->plugin).bytes);
            self->format->open_and_close_window(self->plugin);
            usleep(200000);
        }
    return NULL;
}

static void the_sound_comes_back_after(int signal) {
    FOR_EACH(self) await_sound(self);
    pid_t old = own_process();
    CHECK(old && kill(old, signal) == 0);
    for (int64_t end = nanos() + PATIENCE_NANOS; kill(old, 0) == 0;) {
        FOR_EACH(self) play_live(self, &note, 1);
        CHECK(nanos() < end);
    }
    FOR_EACH(self) await_sound(self);
    FOR_EACH(self) CHECK(exports_as_at_first(self, PERIOD));
}

static void a_bad_process_gives_silence(void) {
    for (int block = 0; block < 200; block++) FOR_EACH(self) CHECK(!play_live(self, &note, 1));
    FOR_EACH(self) {
        export(self, &note, 1, 3000, 0);
        CHECK(!has_sound(left, FRAMES));
    }
}

int main(int count, char **arguments) {
    CHECK(count > 1 && __sanitizer_install_malloc_and_free_hooks(on_malloc, on_free));
    void *library = load_library(arguments[1]);
    a_scan_starts_nothing(library);
    FOR_EACH(self) self->format->activate(self->plugin = self->format->open(library));
    if (count > 2) {
        an_export_is_what_render_gives(arguments[2]);
        exports_are_the_same_in_any_blocks_and_format();
        an_edit_is_saved_and_loaded(library);
        pthread_t thread;
        is_meddling = true;
        CHECK(pthread_create(&thread, NULL, meddle, NULL) == 0);
        the_sound_comes_back_after(getenv("HANG") ? SIGSTOP : SIGKILL);
        is_meddling = false;
        pthread_join(thread, NULL);
    } else {
        a_bad_process_gives_silence();
    }
    FOR_EACH(self) self->format->close(self->plugin);
    await_no_process();
    return 0;
}
