/* Exports ten seconds again and again, each time with a new instance and a new process, and never says that it exports. The
 * formats take turns. It fails unless all are whole and identical: exports LIBRARY COUNT */
#include <string.h>
#include <unistd.h>

#include "host.h"

enum { BLOCKS = 10 * RATE / PERIOD, BLOCKS_PER_NOTE = 25 };

static float first[BLOCKS][PERIOD], left[BLOCKS][PERIOD], right[PERIOD];

int main(int count, char **arguments) {
    CHECK(count == 3);
    void *library = load_library(arguments[1]);
    int faulty = 0;
    for (int round = 0; round < atoi(arguments[2]); round++) {
        const struct format *format = round % 2 ? &vst3 : &lv2;
        void *plugin = format->open(library);
        int64_t began = nanos();
        format->activate(plugin);
        for (int block = 0; block < BLOCKS; block++) {
            uint8_t key = (uint8_t)(48 + block / BLOCKS_PER_NOTE % 24);
            struct midi events[] = {{0, 3, {0x90, (uint8_t)(key - 1), 0}}, {0, 3, {0x90, key, 100}}};
            format->run(plugin, &(struct block){left[block], right, PERIOD, block % BLOCKS_PER_NOTE ? 0 : 2, events, false, true, 0});
        }
        int gaps = 0;
        for (int block = 1; block < BLOCKS; block++) gaps += left[block][PERIOD - 1] == 0;
        if (round == 0) memcpy(first, left, sizeof left);
        bool differs = memcmp(first, left, sizeof left);
        printf("%s: %.1f s, %d blocks with a gap, %s\n", format->name, (double)(nanos() - began) / 1e9, gaps, differs ? "differs" : "the same");
        fflush(stdout);
        faulty += gaps || differs;
        format->close(plugin);
        while (own_process()) usleep(10000);
    }
    return faulty > 0;
}
