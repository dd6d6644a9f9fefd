package org.modetune.text.draft;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The eigenvalue table in Nastran's printed output, against which an export can be checked. */
final class NastranListing {
    private static final int HEAD_BYTES = 1 << 20;
    private static final String TITLE = "R E A L   E I G E N V A L U E S";
    private static final String NUMBER = " +(-?\\d\\.\\d+(?:E[-+]\\d\\d)?)";

    /** The mode, its order of extraction, the eigenvalue, rad/s, Hz, the modal mass and the modal stiffness. */
    private static final Pattern ROW = Pattern.compile(" +(\\d{1,9}) +\\d+" + NUMBER.repeat(5) + " *");

    private NastranListing() {}

    /** Looks at the beginning only. A file that cannot be read is none, and its reader says why. */
    static boolean recognises(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return recognises(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            return false;
        }
    }

    static boolean recognises(String text) {
        return text.contains(TITLE) || text.contains("N A S T R A N");
    }

    /** Returns the frequencies of the first table, which may run over several pages. */
    static List<Double> frequenciesHz(String text) {
        List<Double> frequencies = new ArrayList<>();
        for (String line : text.lines().dropWhile(line -> !line.contains(TITLE)).toList()) {
            Matcher row = ROW.matcher(line);
            if (row.matches()) {
                if (Integer.parseInt(row.group(1)) != frequencies.size() + 1) {
                    break;
                }
                frequencies.add(Double.parseDouble(row.group(4)));
            }
        }
        return frequencies;
    }
}
