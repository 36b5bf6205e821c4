package io.sideband.app.plugin;

import io.sideband.app.plugin.state.HostParameter;
import io.sideband.live.threads.Threads;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The thread that owns one instance's instrument. It answers the sound socket, and does what other threads ask of the
 * instrument, also while the host sends no blocks.
 */
final class SoundThread implements Closeable {
    private static final int FRAME_BYTES = 2 * Float.BYTES;

    /** Far more than the shim's longest delay. */
    private static final int MOST_LATE_FRAMES = 1 << 16;

    /** With no block for so long, the host has stopped. */
    private static final long IDLE_MILLIS = 50;

    private final SocketChannel socket;
    private final Selector selector = Selector.open();
    private final SelectionKey key;
    private final ByteBuffer incoming = direct(Message.HEADER + Message.LONGEST_MIDI);
    private final ByteBuffer outgoing = direct(8 * HostedInstrument.MOST_FRAMES * FRAME_BYTES);
    private final float[] left = new float[HostedInstrument.MOST_FRAMES];
    private final float[] right = new float[left.length];
    private final Queue<Consumer<HostedInstrument>> tasks = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile int id;
    private volatile boolean isIdle = true;

    SoundThread(SocketChannel socket) throws IOException {
        this.socket = socket;
        socket.configureBlocking(false);
        key = socket.register(selector, SelectionKey.OP_READ);
    }

    /** Starts the thread, which makes the instrument with the way to wake it. */
    void start(Function<Runnable, HostedInstrument> instruments) {
        Threads.start("plug-in", () -> {
            id = Linux.threadId();
            try (HostedInstrument instrument = instruments.apply(this::wake)) {
                serve(instrument);
            } catch (IOException | RuntimeException failure) {
                ended.completeExceptionally(failure);
            } finally {
                ended.completeExceptionally(new IOException("the plug-in's sound has failed"));
            }
        });
    }

    /** Returns the system's number for the thread, once a {@link #call} has returned. */
    int id() {
        return id;
    }

    /** Has the thread work something out, and waits for that. Throws a CompletionException if the thread has ended. */
    <T> T call(Function<HostedInstrument, T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        post(instrument -> result.complete(work.apply(instrument)));
        CompletableFuture.anyOf(result, ended).join();
        return result.join();
    }

    /** Has the thread do something, in order with the calls. */
    void post(Consumer<HostedInstrument> work) {
        tasks.add(work);
        wake();
    }

    /** The thread ends with an exception, at its next wait. */
    @Override
    public void close() throws IOException {
        selector.close();
        socket.close();
    }

    private void serve(HostedInstrument instrument) throws IOException {
        try {
            while (socket.read(incoming) >= 0) {
                incoming.flip();
                while (hasWholeMessage()) {
                    obey(instrument);
                }
                incoming.compact();
                flush(instrument);
                await(SelectionKey.OP_READ, instrument);
            }
        } catch (Message.Nonsense nonsense) {
            throw nonsense;
        } catch (IOException closedByHost) {
            // As at the socket's end.
        }
        // The control socket closes a moment later, and a poll that failed until then would count as a crash.
        key.cancel();
        while (true) {
            select(instrument);
        }
    }

    private boolean hasWholeMessage() throws Message.Nonsense {
        if (incoming.remaining() < Message.HEADER) {
            return false;
        }
        if (Message.kind(incoming).compareTo(Message.ROLL) > 0) {
            throw new Message.Nonsense(Message.kind(incoming) + " out of place");
        }
        return incoming.remaining() >= Message.HEADER + Message.length(incoming);
    }

    private void obey(HostedInstrument instrument) throws IOException {
        Message kind = Message.kind(incoming);
        int length = Message.length(incoming);
        incoming.position(incoming.position() + Message.HEADER);
        switch (kind) {
            case FRAMES -> render(number(Integer.MAX_VALUE), instrument);
            case PARAMETER -> instrument.setParameter(number(HostParameter.ALL.size() - 1), incoming.getFloat());
            case MODE -> instrument.begin(/* export= */ number(1) == 1);
            case ROLL -> instrument.roll(number(MOST_LATE_FRAMES));
            default -> {
                byte[] message = new byte[length];
                incoming.get(message);
                instrument.send(message);
            }
        }
    }

    private int number(int maximum) throws Message.Nonsense {
        int number = incoming.getInt();
        if (number < 0 || number > maximum) {
            throw new Message.Nonsense("a number out of range");
        }
        return number;
    }

    private void render(int frames, HostedInstrument instrument) throws IOException {
        for (int rest = frames; rest > 0; rest -= left.length) {
            int count = Math.min(rest, left.length);
            if (outgoing.remaining() < count * FRAME_BYTES) {
                flush(instrument);
            }
            instrument.render(left, right, count);
            for (int i = 0; i < count; i++) {
                outgoing.putFloat(left[i]).putFloat(right[i]);
            }
        }
    }

    private void flush(HostedInstrument instrument) throws IOException {
        outgoing.flip();
        for (socket.write(outgoing); outgoing.hasRemaining(); socket.write(outgoing)) {
            await(SelectionKey.OP_WRITE, instrument);
        }
        outgoing.clear();
        // An export that never has to wait must not keep the polls waiting.
        doTasks(instrument);
    }

    /** Waits until the socket may be ready, or there has been other work. */
    private void await(int operation, HostedInstrument instrument) throws IOException {
        key.interestOps(operation);
        select(instrument);
    }

    private void select(HostedInstrument instrument) throws IOException {
        isIdle = selector.select(ready -> {}, isIdle ? 0 : IDLE_MILLIS) == 0;
        doTasks(instrument);
    }

    /** While the host plays, work waits for the next block: waking takes a lock, which could make that block late. */
    private void wake() {
        if (isIdle) {
            selector.wakeup();
        }
    }

    private void doTasks(HostedInstrument instrument) {
        instrument.obeyRequests();
        for (Consumer<HostedInstrument> task = tasks.poll(); task != null; task = tasks.poll()) {
            // What the task's thread asked of the session comes first.
            instrument.obeyRequests();
            task.accept(instrument);
        }
    }

    private static ByteBuffer direct(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }
}
