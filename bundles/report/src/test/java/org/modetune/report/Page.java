package org.modetune.report;

import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.modetune.report.structure.Point;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A report as a tree. Parsing it as XML also shows that every element is closed and all text is escaped. */
record Page(String html, Document document) {
    static Page of(Report report) throws Exception {
        return of(report.toHtml());
    }

    static Page of(String html) throws Exception {
        return new Page(
                html,
                DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader(html))));
    }

    List<String> texts(String path) throws XPathExpressionException {
        NodeList nodes =
                (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(k -> nodes.item(k).getTextContent().strip())
                .toList();
    }

    /** Returns the points that a path moves or draws to. */
    List<Point> points(String path) throws XPathExpressionException {
        return Pattern.compile("[ML](-?[\\d.]+) (-?[\\d.]+)")
                .matcher(texts(path + "/@d").get(0))
                .results()
                .map(match -> new Point(Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2)), 0))
                .toList();
    }
}
