/* Holds pace.c to hosts of many kinds, on a virtual clock. */
#include "../pace.c"

#include "host.h"

#define BLOCK (4 * MILLISECOND)

static struct pace pace;
static int64_t now, period;
static enum speed fastest;
static bool was_left_out;

static void begin(bool is_real_time, int64_t declared) {
    pace = (struct pace){0};
    period = declared;
    pace_call(&pace, now += 1000000 * MILLISECOND, BLOCK, period);
    pace_begin_take(&pace, is_real_time);
    pace_return(&pace, now, false);
    fastest = LIVE;
    was_left_out = false;
}

/* Makes calls, each after a pause of the host's, and each kept for a while. */
static void call(int count, int64_t pause, int64_t kept) {
    while (count--) {
        was_left_out |= pace_call(&pace, now += pause, BLOCK, period);
        if (pace.speed > fastest) fastest = pace.speed;
        pace_return(&pace, now += kept, pace.speed != LIVE);
    }
}

/* The first call has been made. */
static void play_in_bursts(int blocks, int bursts) {
    call(blocks - 1, 0, 0);
    while (bursts--) {
        call(1, blocks * BLOCK, 0);
        CHECK(pace.due == now + BLOCK / 2);
        call(blocks - 1, 0, 0);
        CHECK(pace.due == now + blocks * BLOCK / 2);
    }
}

static void a_live_host_is_never_waited_for(void) {
    begin(false, BLOCK);
    play_in_bursts(1, 1000);
    CHECK(fastest == LIVE && pace_is_surely_live(&pace));
    /* It stalls, and makes up for that. */
    call(1, 100 * BLOCK, 0);
    call(99, 0, 0);
    CHECK(fastest == LIVE && !was_left_out);
    begin(false, 8 * BLOCK);
    play_in_bursts(8, 1000);
    CHECK(fastest == LIVE);
    /* It renders 200 ms in advance, and does not say so. */
    begin(true, BLOCK);
    play_in_bursts(50, 100);
    CHECK(fastest == LIVE);
}

static void an_export_is_waited_for_from_its_second_call(void) {
    begin(false, BLOCK);
    call(1, BLOCK / 10, 60000 * MILLISECOND);
    CHECK(pace.speed == HURRIED);
    for (int i = 0; i < 1000; i++) {
        call(1, BLOCK / 2, i % 100 ? 0 : 100 * BLOCK);
        CHECK(pace.speed != LIVE);
    }
    CHECK(pace.speed == RACING && !was_left_out);
}

static void an_export_on_a_real_time_thread_is_found_too(void) {
    begin(true, BLOCK);
    call(70, 0, 0);
    CHECK(pace.speed == RACING);
}

static void an_export_that_slows_down_lasts_until_the_stop(void) {
    begin(false, BLOCK);
    pace_set_rolling(&pace, true);
    call(300, 0, 0);
    call(1000, 3 * BLOCK, 0);
    CHECK(pace.speed == RACING);
    pace_set_rolling(&pace, false);
    call(250, BLOCK, 0);
    CHECK(pace.speed == LIVE);
}

static void live_playing_comes_back_though_each_call_takes_a_while(void) {
    begin(false, BLOCK);
    call(1000, 0, 0);
    call(2000, BLOCK - BLOCK / 3, BLOCK / 3);
    CHECK(pace.speed == LIVE);
}

static void a_silent_bypass_is_noticed(void) {
    begin(true, BLOCK);
    call(1, 600 * MILLISECOND, 0);
    CHECK(was_left_out);
}

int main(void) {
    a_live_host_is_never_waited_for();
    an_export_is_waited_for_from_its_second_call();
    an_export_on_a_real_time_thread_is_found_too();
    an_export_that_slows_down_lasts_until_the_stop();
    live_playing_comes_back_though_each_call_takes_a_while();
    a_silent_bypass_is_noticed();
    return 0;
}
