package io.sideband.app.model;

import io.sideband.Synth;
import io.sideband.app.files.PatchFiles;
import io.sideband.app.model.controls.Control;
import io.sideband.app.model.editing.Editor;
import io.sideband.app.model.editing.ModelThreads;
import io.sideband.app.model.editing.PerformanceEditor;
import io.sideband.control.Controls;
import io.sideband.control.Performance;
import io.sideband.format.StoredPerformance;
import io.sideband.patch.Address;
import io.sideband.patch.Bank;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.song.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A model on a real instrument, whose two threads and clock are turned by hand. */
final class ManualModel implements AutoCloseable {
    final Synth synth = new Synth();
    final Controls controls = synth.controls();
    final ModelThreads threads;
    final WindowModel model;
    final Editor editor;
    final ScriptedUser user = new ScriptedUser();
    final Saving saving;
    private final BlockingQueue<Runnable> modelThread = new LinkedBlockingQueue<>();
    private final Deque<Consumer<Controls>> controlThread = new ArrayDeque<>();
    private long nanos;

    ManualModel(Path folder) {
        this(folder, Setup.NONE);
    }

    ManualModel(Path folder, Setup setup) {
        threads = new ModelThreads(controlThread::add, modelThread::add, () -> nanos);
        model = new WindowModel(threads, folder, setup);
        editor = model.editor();
        saving = new Saving(model, user);
        settle();
    }

    /** Returns a patch with a sound of its own for each number below a million. */
    static Patch patch(String name, int number) {
        return Patch.initial()
                .withName(name)
                .with(2, Parameter.RATE_1, number % 100)
                .with(2, Parameter.RATE_2, number / 100 % 100)
                .with(2, Parameter.RATE_3, number / 10_000);
    }

    static Bank bank(String prefix, int first) {
        return new Bank(IntStream.range(first, first + Bank.DX7_SIZE)
                .mapToObj(number -> patch(prefix + number, number))
                .toList());
    }

    /** Sends a DX7's parameter change to part 0, as a MIDI input would. */
    void parameterByMidi(Address address, int value) {
        int number = address.number();
        controls.send(new byte[] {
            (byte) 0xF0, 0x43, 0x10, (byte) (number >> 7), (byte) (number & 0x7F), (byte) value, (byte) 0xF7
        });
    }

    /** Sends a message as a MIDI input does. */
    void byMidi(int status, int data1, int data2) {
        byte[] message = {(byte) status, (byte) data1, (byte) data2};
        if (model.passes(message)) {
            controls.send(message);
        }
        settle();
    }

    void play(Performance performance) {
        model.performances().play(new StoredPerformance(performance, List.of(), List.of()));
        settle();
    }

    List<Performance> on(PerformanceEditor.Shelf shelf) {
        return model.performances().performancesOn(shelf);
    }

    /** Returns the highest sample of the next tenth of a second. */
    double peak() {
        float[] left = new float[4800];
        synth.render(left, new float[left.length], 0, left.length);
        return IntStream.range(0, left.length)
                .mapToDouble(frame -> Math.abs(left[frame]))
                .max()
                .orElseThrow();
    }

    Control level() {
        return model.controls().of(1, Parameter.OUTPUT_LEVEL);
    }

    void pass(double seconds) {
        nanos += (long) (seconds * 1e9);
    }

    void runOneCommand() {
        if (!controlThread.isEmpty()) {
            controlThread.remove().accept(controls);
        }
    }

    void runModel() {
        while (!modelThread.isEmpty()) {
            modelThread.remove().run();
        }
    }

    void settle() {
        while (!modelThread.isEmpty() || !controlThread.isEmpty()) {
            runOneCommand();
            runModel();
        }
    }

    void awaitScan() throws InterruptedException {
        model.library().read();
        await(() -> model.library().progress().isEmpty());
    }

    void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Objects.requireNonNull(modelThread.poll(60, TimeUnit.SECONDS), "the background hangs")
                    .run();
        }
        settle();
    }

    /** Opens a file as the bank, as the window does. */
    void open(Path file) throws IOException {
        model.bank().open(PatchFiles.read(file).bank(), file, 0);
        settle();
    }

    List<Patch> mine() {
        return model.library().mine();
    }

    List<Patch> drafts() {
        return model.library().drafts();
    }

    @Override
    public void close() {
        model.close();
    }
}
