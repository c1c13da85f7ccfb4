package org.qdcert.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares the API with its released form. A line of that file may be added in any release, but never removed. */
class SignatureTest {
    private static final Path RELEASED = Path.of("src/test/resources/api-signature.txt");

    private static List<String> signature() throws URISyntaxException {
        Path classes = Path.of(Code.class.getResource("Code.class").toURI()).getParent();
        List<String> lines = new ArrayList<>();
        for (JavaClass found : new ClassFileImporter().importPath(classes)) {
            Class<?> type = found.reflect();
            if (Modifier.isPublic(type.getModifiers())) {
                lines.add(type.toGenericString() + " extends "
                        + type.getGenericSuperclass().getTypeName());
                Stream.of(type.getConstructors())
                        .map(Constructor::toGenericString)
                        .forEach(lines::add);
                Stream.of(type.getFields()).map(Field::toGenericString).forEach(lines::add);
                Stream.of(type.getDeclaredMethods())
                        .filter(method -> Modifier.isPublic(method.getModifiers()))
                        .map(Method::toGenericString)
                        .forEach(lines::add);
            }
        }
        return lines.stream()
                .map(line -> line.replace("org.qdcert.api.", ""))
                .sorted()
                .toList();
    }

    private static List<String> without(List<String> lines, List<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).toList();
    }

    @Test
    void theApiIsAsReleased() throws Exception {
        List<String> released = Files.readAllLines(RELEASED);
        assertEquals(List.of(), without(released, signature()), "released, and now missing");
        assertEquals("", String.join("\n", without(signature(), released)), "to be added to " + RELEASED);
    }

    @Test
    void theApiShowsNoInternalType() throws Exception {
        assertEquals(
                List.of(),
                signature().stream().filter(line -> line.contains("org.")).toList());
    }
}
