module chord {
    requires io.sideband.core;
}
