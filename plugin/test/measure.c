/* Plays LV2 instances live, 16 notes on each, and prints the host's time for a block and the process's memory:
 * measure LIBRARY INSTANCES SECONDS */
#include <sched.h>

#include "host.h"

enum { MOST_INSTANCES = 64, NOTES = 16, BLOCKS_PER_NOTE = 24 };

static int compare(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }

/* Shared pages count in proportion. */
static int megabytes(pid_t process) {
    char line[256];
    int kilobytes = 0;
    snprintf(line, sizeof line, "/proc/%d/smaps_rollup", process);
    FILE *file = fopen(line, "r");
    CHECK(file);
    while (fgets(line, sizeof line, file) && sscanf(line, "Pss: %d", &kilobytes) != 1) {}
    fclose(file);
    return (int)(kilobytes * 1.024 / 1000);
}

/* Each note is played until the sixteenth after it. Returns the nanoseconds that the call took. */
static int play(void *plugin, int number, bool *sounds) {
    float left[PERIOD], right[PERIOD];
    int step = number / BLOCKS_PER_NOTE;
    struct midi events[] = {{17, 3, {0x90, (uint8_t)(40 + (step + NOTES) % (2 * NOTES)), 0}},
                            {90, 3, {0x90, (uint8_t)(40 + step % (2 * NOTES)), 100}}};
    struct block block = {left, right, PERIOD, number % BLOCKS_PER_NOTE ? 0 : 2, events, false, false, 0};
    int64_t began = nanos();
    lv2.run(plugin, &block);
    int took = (int)(nanos() - began);
    *sounds = left[PERIOD - 1] != 0;
    return took;
}

int main(int count, char **arguments) {
    CHECK(count == 4);
    int instances = atoi(arguments[2]), blocks = atoi(arguments[3]) * RATE / PERIOD, calls = 0, gaps = 0, number = 0;
    CHECK(instances > 0 && instances <= MOST_INSTANCES && blocks > 0);
    void *library = load_library(arguments[1]), *plugins[MOST_INSTANCES];
    int *times = calloc((size_t)(instances * blocks), sizeof *times);
    int64_t began = nanos();
    for (int i = 0; i < instances; i++) lv2.activate(plugins[i] = lv2.open(library));
    bool is_real_time = sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &(struct sched_param){10}) == 0, sounds;
    for (int sounding = 0; sounding < instances; number++) {
        CHECK(nanos() - began < INT64_C(60000000000));
        await_period();
        for (int i = sounding = 0; i < instances; i++, sounding += sounds) play(plugins[i], number, &sounds);
    }
    printf("%d instances, %s: sound after %.1f s\n", instances, is_real_time ? "SCHED_FIFO" : "ordinary priority", (double)(nanos() - began) / 1e9);
    for (int block = 0; block < blocks; block++, number++) {
        await_period();
        for (int i = 0; i < instances; i++, gaps += !sounds) times[calls++] = play(plugins[i], number, &sounds);
    }
    qsort(times, (size_t)calls, sizeof *times, compare);
    printf("microseconds a block: median %d, 99%% %d, worst %d; %d of %d blocks had a gap; %d MB\n", times[calls / 2] / 1000,
           times[calls - calls / 100 - 1] / 1000, times[calls - 1] / 1000, gaps, calls, megabytes(own_process()));
    return 0;
}
