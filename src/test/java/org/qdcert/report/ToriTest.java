package org.qdcert.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qdcert.algebra.Torus;
import org.w3c.dom.Element;

class ToriTest {
    @ParameterizedTest
    @CsvSource({"1,1", "3,3", "12,6", "13,2", "30,6", "33,3", "197,1", "1,197", "2,50", "34,35"})
    void everyQubitHasItsOwnPlaceInsideThePicture(int l, int m) throws Exception {
        Drawing drawing =
                new Tori(new Torus(l, m)).draw(IntStream.range(0, 2 * l * m).toArray(), "all");
        List<Element> marks = Svg.qubitMarks(drawing.file());
        assertEquals(
                2 * l * m,
                marks.stream()
                        .map(mark -> mark.getAttribute("transform"))
                        .distinct()
                        .count());
        for (Element mark : marks) {
            double[] place = Svg.place(mark);
            assertTrue(0 < place[0] && place[0] < drawing.width() && 0 < place[1] && place[1] < drawing.height());
        }
    }

    @Test
    void xRunsAcrossAndYUpwards() throws Exception {
        String svg = new Tori(new Torus(12, 6))
                .draw(new int[] {0, 1, 6}, "1, y and x")
                .file();
        List<double[]> places = Svg.qubitMarks(svg).stream().map(Svg::place).toList();
        assertEquals(places.get(0)[0], places.get(1)[0]);
        assertTrue(places.get(1)[1] < places.get(0)[1]);
        assertEquals(places.get(0)[1], places.get(2)[1]);
        assertTrue(places.get(2)[0] > places.get(0)[0]);
    }
}
