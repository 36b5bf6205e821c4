package io.sideband.app.files;

import io.sideband.patch.Parameter;
import java.util.ArrayList;
import java.util.List;

/**
 * One field of the JSON form: a parameter in the panel's terms, or an envelope's four rates or levels.
 *
 * @param key its name in files, which never changes
 * @param parameters the one parameter that it holds, or the four in its array
 */
record JsonField(String key, List<Parameter> parameters) {
    static final List<JsonField> OF_PATCH = fields(Parameter.ALGORITHM, Parameter.ofPatch());
    static final List<JsonField> OF_OPERATOR = fields(Parameter.OUTPUT_LEVEL, Parameter.ofOperator());

    private static final int SEGMENTS = 4;

    boolean isArray() {
        return parameters.size() > 1;
    }

    /** Takes the table from the parameter that people look for first, and then from its start. */
    private static List<JsonField> fields(Parameter first, List<Parameter> table) {
        List<Parameter> ordered = new ArrayList<>(table.subList(table.indexOf(first), table.size()));
        ordered.addAll(table.subList(0, table.indexOf(first)));
        List<JsonField> fields = new ArrayList<>();
        int next = 0;
        while (next < ordered.size()) {
            String key = ordered.get(next).key();
            int size = key.endsWith("1") ? SEGMENTS : 1;
            fields.add(new JsonField(key.replace('1', 's'), List.copyOf(ordered.subList(next, next + size))));
            next += size;
        }
        return List.copyOf(fields);
    }
}
