/** Sounds compared: what patches sound like, their categories, search, and the patches nearest to a patch or recording. */
module io.sideband.match {
    requires static org.jspecify;
    requires transitive io.sideband.core;
    requires JTransforms;
    requires jlayer;

    exports io.sideband.match;
}
