package org.qdcert.io;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qdcert.BadInputException;

/** Walks over JSON in one pass, and gives the line and the path of each fault. */
final class JsonInput {
    private static final int MAX_NESTING = 64;
    // Gson tells its line only through its description.
    private static final Pattern LINE = Pattern.compile("at line (\\d+) column");

    private final String source;
    private final JsonReader reader;

    /** Reads the value of one key, given in lower case. */
    interface Member {
        void read(String key) throws IOException;
    }

    /** Reads one item of a list. */
    interface Item {
        void read() throws IOException;
    }

    JsonInput(TextInput input) {
        source = input.source();
        reader = new JsonReader(new StringReader(input.text()));
        reader.setStrictness(Strictness.LENIENT);
        reader.setNestingLimit(MAX_NESTING);
    }

    /** Reads the whole text, which must be one object. */
    void document(Member member) {
        try {
            object(member);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw place().error("more text follows the JSON object; a file holds one code");
            }
        } catch (EOFException e) {
            throw place().error("the JSON is cut short");
        } catch (IOException e) {
            String cause = Lines.before(String.valueOf(e.getMessage()), " at line ");
            throw place().error("malformed JSON: " + cause.toLowerCase(Locale.ROOT));
        }
    }

    void object(Member member) throws IOException {
        expect(JsonToken.BEGIN_OBJECT, "an object");
        reader.beginObject();
        Set<String> seen = new HashSet<>();
        while (reader.hasNext()) {
            String key = reader.nextName().strip().toLowerCase(Locale.ROOT);
            if (!seen.add(key)) {
                throw error("is given twice");
            }
            if (reader.peek() == JsonToken.NULL) {
                skip();
            } else {
                member.read(key);
            }
        }
        reader.endObject();
    }

    void list(Item item) throws IOException {
        expect(JsonToken.BEGIN_ARRAY, "a list");
        reader.beginArray();
        while (reader.hasNext()) {
            item.read();
        }
        reader.endArray();
    }

    boolean atObject() throws IOException {
        return reader.peek() == JsonToken.BEGIN_OBJECT;
    }

    String text() throws IOException {
        if (reader.peek() != JsonToken.NUMBER) {
            expect(JsonToken.STRING, "a number or text");
        }
        return reader.nextString().strip();
    }

    int whole(int least, int most) throws IOException {
        String word = text();
        long value = Numbers.whole(word).orElse(Long.MIN_VALUE);
        return value >= least && value <= most
                ? (int) value
                : Numbers.inRange(word, least, most, path(reader.getPreviousPath()), place());
    }

    void skip() throws IOException {
        reader.skipValue();
    }

    Place place() {
        Matcher line = LINE.matcher(reader.toString());
        return new Place(source, line.find() ? Integer.parseInt(String.valueOf(line.group(1))) : 0);
    }

    /** A fault in the value that was read last. */
    BadInputException error(String cause) {
        return place().error(path(reader.getPreviousPath()) + " " + cause);
    }

    private void expect(JsonToken token, String name) throws IOException {
        if (reader.peek() != token) {
            throw place().error(path(reader.getPath()) + " must be " + name);
        }
    }

    private static String path(String path) {
        return path.startsWith("$.") ? Place.quote(path.substring(2)) : "the file";
    }
}
