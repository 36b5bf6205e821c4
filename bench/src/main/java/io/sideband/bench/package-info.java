/** The benchmarks that {@code bench/run} starts. */
package io.sideband.bench;
