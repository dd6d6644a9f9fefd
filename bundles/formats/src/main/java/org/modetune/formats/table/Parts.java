package org.modetune.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.modetune.api.InputException;
import org.modetune.formats.text.Words;

/** The XML parts of a workbook. All that is unpacked counts towards one limit, and no part may have a DTD. */
final class Parts {
    private static final int MAX_MEBIBYTES = 128;
    private static final int MAX_DEPTH = 64;

    private final Path file;
    private final ZipFile zip;
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    private int bytesLeft = MAX_MEBIBYTES << 20;

    /** Receives each opening tag. It may read the element's text. */
    @FunctionalInterface
    interface Visitor {
        void visit(XMLStreamReader xml) throws XMLStreamException;
    }

    Parts(Path file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    void visit(String name, Visitor visitor) throws IOException {
        String text = text(name);
        if (text.contains("<!DOCTYPE")) {
            throw damaged(name, "has a DTD, which no workbook needs");
        }
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw damaged(name, "is not valid XML");
        }
    }

    /** Decodes here, because the JDK's parser prints its complaints about bytes to the terminal. */
    private String text(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw damaged(name, "is missing");
        }
        if (entry.getSize() > bytesLeft) {
            throw new InputException(
                    file + ": unpacked, the workbook is larger than the limit of " + MAX_MEBIBYTES + " MiB");
        }
        byte[] bytes;
        try (InputStream in = zip.getInputStream(entry)) {
            bytes = in.readNBytes((int) Math.max(0, entry.getSize()) + 1);
        }
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        if (bytes.length != entry.getSize() || checksum.getValue() != entry.getCrc()) {
            throw damaged(name, "does not have its stated size and checksum");
        }
        bytesLeft -= bytes.length;
        boolean wide = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
        String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    InputException damaged(String name, String cause) {
        return new InputException(file + ": the workbook is damaged: its part " + Words.quote(name) + " " + cause);
    }

    /** Returns an attribute of any namespace, or an empty text. */
    static String attribute(XMLStreamReader xml, String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    /** Reads a string item to its end: plain or in runs, without its phonetic guide. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String item = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(item)) {
            if (xml.hasName() && xml.getLocalName().equals("rPh")) {
                phonetic = xml.isStartElement();
            } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic) {
                text.append(xml.getElementText());
            }
        }
        return text.toString().replace('\u00A0', ' ').strip();
    }
}
