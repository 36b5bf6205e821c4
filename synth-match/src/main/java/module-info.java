/** Sounds compared: what patches sound like, their categories, search, the nearest patches, and a patch from a recording. */
module io.sideband.match {
    requires static jdk.incubator.vector;
    requires static org.jspecify;
    requires transitive io.sideband.core;
    requires com.github.trilarion.sound;
    requires JTransforms;
    requires jlayer;

    exports io.sideband.match;
}
