package io.sideband.live.threads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FineTimerTest {
    @Test
    void onlyWindowsGetsASleepingThreadAndClosingEndsIt() throws InterruptedException {
        Set<Thread> others = sleepers();
        FineTimer linux = new FineTimer("Linux");
        assertThat(sleepers()).isSubsetOf(others);
        linux.close();

        FineTimer windows = new FineTimer("Windows 11");
        Set<Thread> ours = sleepers();
        ours.removeAll(others);
        assertThat(ours).hasSize(1);
        windows.close();
        ours.iterator().next().join(60_000);
        assertThat(ours).noneMatch(Thread::isAlive);
    }

    private static Set<Thread> sleepers() {
        Set<Thread> threads = new HashSet<>(Thread.getAllStackTraces().keySet());
        threads.removeIf(thread -> !thread.getName().equals("sideband-timer"));
        return threads;
    }
}
