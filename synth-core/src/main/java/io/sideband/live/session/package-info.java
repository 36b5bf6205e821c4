/**
 * The threads behind a live instrument.
 *
 * <pre>
 * any thread --MPSC--&gt; ControlThread --SPSC--&gt; Renderer, on the thread of an AudioStream --&gt; Tap
 * </pre>
 *
 * Times named "nanos" are readings of {@link System#nanoTime}.
 */
package io.sideband.live.session;
