package io.sideband.control;

/** What a {@link Knob} says of itself. */
record KnobRow(String key, String label, String unit, double minimum, double maximum, double initial) {}
