package org.modetune.formats.table;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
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
    private static final int CHUNK = 1 << 13;
    private static final String DTD = "<!DOCTYPE";

    private final Path file;
    private final ZipFile zip;
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    private long bytesLeft = (long) MAX_MEBIBYTES << 20;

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

    /** Refuses parts that would together pass the limit, before time and memory go into the first. */
    void requireRoom(Collection<String> names) {
        long left = bytesLeft;
        for (String name : names) {
            ZipEntry entry = zip.getEntry(name);
            long size = entry == null ? 0 : Math.max(0, entry.getSize());
            if (size > left) {
                throw new InputException(file + ", part " + Words.quote(name)
                        + ": unpacked, the workbook is larger than the limit of " + MAX_MEBIBYTES + " MiB");
            }
            left -= size;
        }
    }

    void visit(String name, Visitor visitor) throws IOException {
        try (Reader text = text(checked(name))) {
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw damaged(name, "is not valid XML");
        }
    }

    /** Reads a part through, keeping nothing, so that the parser meets only what has been checked. */
    private ZipEntry checked(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw damaged(name, "is missing");
        }
        requireRoom(List.of(name));
        CRC32 checksum = new CRC32();
        long size = 0;
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] chunk = new byte[CHUNK];
            for (int count = in.read(chunk); count > 0 && size <= entry.getSize(); count = in.read(chunk)) {
                checksum.update(chunk, 0, count);
                size += count;
            }
        }
        if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
            throw damaged(name, "does not have its stated size and checksum");
        }
        bytesLeft -= size;
        if (hasDtd(entry)) {
            throw damaged(name, "has a DTD, which no workbook needs");
        }
        return entry;
    }

    private boolean hasDtd(ZipEntry entry) throws IOException {
        try (Reader text = text(entry)) {
            char[] chunk = new char[CHUNK];
            String window = "";
            for (int count = text.read(chunk); count > 0 && !window.contains(DTD); count = text.read(chunk)) {
                window = window.substring(Math.max(0, window.length() - DTD.length())) + new String(chunk, 0, count);
            }
            return window.contains(DTD);
        }
    }

    /** Decodes here, because the JDK's parser prints its complaints about bytes to the terminal. */
    private Reader text(ZipEntry entry) throws IOException {
        InputStream in = new BufferedInputStream(zip.getInputStream(entry));
        in.mark(1);
        boolean wide = in.read() >= 0xFE;
        in.reset();
        Reader text =
                new BufferedReader(new InputStreamReader(in, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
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
