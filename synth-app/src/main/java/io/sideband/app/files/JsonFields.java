package io.sideband.app.files;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import io.sideband.format.BadFileException;
import java.io.IOException;

/** Walks the fields of an object, and can go on past one that is at fault. */
final class JsonFields {
    interface Reader {
        /** The parser is at the start of the value. */
        void read(String key) throws IOException;
    }

    interface Faults {
        /** Throws to end the reading. */
        void found(BadFileException fault) throws BadFileException;
    }

    private JsonFields() {}

    /** Starts at the opening brace. Comments are skipped. */
    @SuppressWarnings("ReferenceEquality")
    static void forEach(JsonParser json, Faults faults, Reader reader) throws IOException {
        JsonStreamContext object = json.getParsingContext();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            json.nextToken();
            try {
                if (!key.equals("comment")) {
                    reader.read(key);
                }
            } catch (BadFileException fault) {
                faults.found(fault);
            }
            while (json.getParsingContext() != object && json.nextToken() != null) {
                // Past whatever is left of the value.
            }
        }
    }
}
