package org.qdcert.report;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Reads a saved figure with a strict XML parser. */
final class Svg {
    private Svg() {}

    static List<Element> elements(String svg, String name) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setNamespaceAware(true);
        NodeList nodes = factory.newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getElementsByTagNameNS("http://www.w3.org/2000/svg", name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    static List<Element> qubitMarks(String svg) throws Exception {
        return elements(svg, "path").stream()
                .filter(mark -> mark.hasAttribute("data-qubit"))
                .toList();
    }

    static int[] qubits(String svg) throws Exception {
        return qubitMarks(svg).stream()
                .mapToInt(mark -> Integer.parseInt(mark.getAttribute("data-qubit")))
                .toArray();
    }

    /** The x and y of a mark. */
    static double[] place(Element mark) {
        String[] words = mark.getAttribute("transform").split("[( )]");
        return new double[] {Double.parseDouble(words[1]), Double.parseDouble(words[2])};
    }
}
