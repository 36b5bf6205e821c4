package io.sideband.app.model.editing;

import io.sideband.control.Controls;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * How the model reaches the world.
 *
 * @param control runs a command on the instrument's control thread, in order
 * @param modelThread the one thread that may call the model; it must queue its tasks, not run them at once
 * @param nanoTime a steady clock
 */
public record ModelThreads(Consumer<Consumer<Controls>> control, Executor modelThread, LongSupplier nanoTime) {}
