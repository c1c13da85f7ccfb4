package org.qdcert;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class CsvTest {
    @Test
    void textStaysTextAndNumbersStayNumbers() throws IOException {
        StringBuilder text = new StringBuilder();
        new Csv(text).row("=1+1", " @x", "-y", -3, null, "a,\"b\"", "1+x");
        assertEquals("'=1+1,' @x,'-y,-3,,\"a,\"\"b\"\"\",1+x\n", text.toString());
    }
}
