package org.qdcert.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import org.checkerframework.checker.nullness.qual.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --json}. */
final class JsonOption {
    @Option(names = "--json", description = "Print one JSON object and nothing else.")
    boolean enabled;

    boolean enabled() {
        return enabled;
    }

    /** Prints the object on one line, with its nulls. */
    static void print(JsonObject object, PrintWriter out) {
        out.println(object);
    }

    static JsonElement number(@Nullable Number number) {
        return number == null ? JsonNull.INSTANCE : new JsonPrimitive(number);
    }

    static JsonElement text(@Nullable Object value) {
        return value == null ? JsonNull.INSTANCE : new JsonPrimitive(value.toString());
    }

    static JsonElement array(int @Nullable [] numbers) {
        if (numbers == null) {
            return JsonNull.INSTANCE;
        }
        JsonArray array = new JsonArray(numbers.length);
        for (int number : numbers) {
            array.add(number);
        }
        return array;
    }
}
