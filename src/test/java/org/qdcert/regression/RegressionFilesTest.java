package org.qdcert.regression;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qdcert.AtomicFile;

/** With {@code -Dqdcert.regenerate}, writes the regression files again. */
@Tag("slow")
class RegressionFilesTest {
    @ParameterizedTest
    @EnumSource
    void theFileIsWhatTheGeneratorGives(RegressionSet set) throws IOException {
        String text = set.format(RegressionGenerator.generate(set));
        if (Boolean.getBoolean("qdcert.regenerate")) {
            AtomicFile.writeString(set.file, text);
        }
        assertEquals(text.lines().toList(), Files.readAllLines(set.file));
    }
}
