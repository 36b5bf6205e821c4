package io.sideband.app.plugin.install;

import io.sideband.app.plugin.state.HostParameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The Turtle files that describe the LV2 plug-in. plugin/lv2.c has the same ports. */
final class Lv2Bundle {
    static final String LIBRARY = "sideband.so";

    private static final int FIRST_PARAMETER_PORT = 6;

    private Lv2Bundle() {}

    /** Returns each file's text by its name. A host reads the manifest at every start, so that comes last and is short. */
    static Map<String, String> files(List<Preset> presets) {
        Map<String, String> files = new LinkedHashMap<>();
        String prefixes = Installer.template("prefixes.ttl");
        StringBuilder plugin = new StringBuilder(prefixes).append(Installer.template("sideband.ttl"));
        for (int index = 0; index < HostParameter.ALL.size(); index++) {
            plugin.append(port(FIRST_PARAMETER_PORT + index, HostParameter.ALL.get(index)));
        }
        files.put("sideband.ttl", plugin.toString());
        StringBuilder manifest = new StringBuilder(prefixes).append(Installer.template("manifest.ttl"));
        for (String group : Preset.GROUPS) {
            manifest.append("\nsideband:%s a pset:Bank ; rdfs:label \"%s\" .\n".formatted(group, group));
        }
        for (Preset preset : presets) {
            String id = preset.group().toLowerCase(Locale.ROOT) + preset.number();
            String subject = "\nsideband:" + id + " a pset:Preset ; lv2:appliesTo <urn:sideband:synth> ;\n";
            manifest.append(subject)
                    .append("    rdfs:label \"%s\" ; pset:bank sideband:%s ; rdfs:seeAlso <%s.ttl> .\n"
                            .formatted(preset.name(), preset.group(), id));
            String state = preset.state().replace("\\", "\\\\").replace("\"", "\\\"");
            files.put(id + ".ttl", prefixes + subject + "    state:state [ sideband:state \"" + state + "\" ] .\n");
        }
        files.put("manifest.ttl", manifest.toString());
        return files;
    }

    private static String port(int index, HostParameter parameter) {
        return String.format(
                Locale.ROOT,
                """

                <urn:sideband:synth> lv2:port [
                    a lv2:InputPort, lv2:ControlPort ; lv2:index %d ; lv2:symbol "%s" ; lv2:name "%s" ;
                    lv2:default 0.0 ; lv2:minimum %d.0 ; lv2:maximum %d.0 ; units:unit units:%s
                ] .
                """,
                index,
                parameter.symbol(),
                parameter.name(),
                parameter.minimum(),
                parameter.maximum(),
                parameter.unit().equals("dB") ? "db" : "pc");
    }
}
