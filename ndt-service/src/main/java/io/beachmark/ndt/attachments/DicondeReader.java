package io.beachmark.ndt.attachments;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.mechanics.Require;
import io.beachmark.results.inspections.DicondeHeader;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads the header of a DICONDE file, and walks the rest to see that it is whole.
 *
 * <p>It follows DICOM PS3.5 and PS3.10 for the little-endian transfer syntaxes, those with
 * compressed pixels included. Unknown elements are skipped, and nothing is allocated by a length
 * that the file merely claims.
 */
final class DicondeReader {
    private static final int HEADER_START = 132;
    private static final int MAX_DEPTH = 16;
    private static final int MAX_TEXT = 200;
    private static final int MAX_INDICATIONS = 200;
    private static final long UNDEFINED_LENGTH = 0xFFFFFFFFL;
    private static final String IMPLICIT_SYNTAX = "1.2.840.10008.1.2";
    private static final Set<String> UNREAD_SYNTAXES =
            Set.of("1.2.840.10008.1.2.2", "1.2.840.10008.1.2.1.99");
    private static final Set<String> LONG_FORMS =
            Set.of("OB", "OD", "OF", "OL", "OV", "OW", "SQ", "SV", "UC", "UN", "UR", "UT", "UV");
    private static final String STORAGE_CLASSES = "1.2.840.10008.5.1.4.1.1";
    private static final Map<String, String> IMAGE_KINDS =
            Map.of(
                    ".1",
                    "Computed radiography",
                    ".1.1",
                    "Digital X-ray",
                    ".2",
                    "Computed tomography",
                    ".6.1",
                    "Ultrasound",
                    ".601.1",
                    "Eddy current");

    private static final int ITEM = 0xFFFE_E000;
    private static final int ITEM_END = 0xFFFE_E00D;
    private static final int SEQUENCE_END = 0xFFFE_E0DD;
    private static final int EVALUATORS = 0x0014_2002;
    private static final int INDICATIONS = 0x0014_2012;
    private static final int PIXEL_DATA = 0x7FE0_0010;

    /** The elements that are indexed. */
    private enum Tag {
        TRANSFER_SYNTAX(0x0002_0010),
        CHARACTER_SET(0x0008_0005),
        SOP_CLASS(0x0008_0016),
        INSTANCE_UID(0x0008_0018),
        STUDY_DATE(0x0008_0020),
        STUDY_TIME(0x0008_0030),
        MODALITY(0x0008_0060),
        OWNER(0x0008_0090),
        COMPANY(0x0008_1048),
        INSPECTOR(0x0008_1050),
        COMPONENT_NAME(0x0010_0010),
        COMPONENT_ID(0x0010_0020),
        MATERIAL(0x0010_2160),
        THICKNESS(0x0014_0030),
        GRADE(0x0014_0042),
        NUMBER(0x0014_2014),
        LABEL(0x0014_2016),
        TYPE(0x0014_201A),
        DISPOSITION(0x0014_201C),
        SOFTWARE(0x0018_1020),
        STUDY_UID(0x0020_000D),
        SERIES_UID(0x0020_000E);

        private static final Map<Integer, Tag> BY_CODE =
                Arrays.stream(values())
                        .collect(Collectors.toUnmodifiableMap(tag -> tag.code, tag -> tag));

        private final int code;

        Tag(int code) {
            this.code = code;
        }
    }

    private final Cursor in;
    private final List<DicondeHeader.Finding> findings = new ArrayList<>();
    private Charset charset = ISO_8859_1;

    private DicondeReader(byte[] file) {
        in = new Cursor(file, Format.DICONDE, ByteOrder.LITTLE_ENDIAN);
    }

    static DicondeHeader read(byte[] file) {
        return new DicondeReader(file).header();
    }

    private DicondeHeader header() {
        Map<Tag, String> top = new EnumMap<>(Tag.class);
        in.seek(HEADER_START);
        while (nextGroup() == 2) {
            element(tag(), true, top, 0);
        }
        String syntax = top.get(Tag.TRANSFER_SYNTAX);
        if (syntax == null) {
            throw in.damaged("it names no transfer syntax");
        }
        Require.that(
                !UNREAD_SYNTAXES.contains(syntax),
                "",
                "The DICONDE file is big-endian or deflated. Export it as little-endian.");
        boolean hasPixels = false;
        while (in.hasMore()) {
            int tag = tag();
            hasPixels |= tag == PIXEL_DATA;
            element(tag, !syntax.equals(IMPLICIT_SYNTAX), top, 0);
        }
        String sopClass = top.get(Tag.SOP_CLASS);
        String kind =
                sopClass == null ? null : IMAGE_KINDS.get(sopClass.replace(STORAGE_CLASSES, ""));
        // A file that is cut between two elements is well formed, but lacks what comes last.
        if (sopClass == null || (kind != null && !hasPixels)) {
            throw in.cutOff();
        }
        return new DicondeHeader(
                top.get(Tag.COMPONENT_NAME),
                top.get(Tag.COMPONENT_ID),
                top.get(Tag.MATERIAL),
                top.get(Tag.GRADE),
                top.get(Tag.THICKNESS),
                top.get(Tag.STUDY_DATE),
                top.get(Tag.STUDY_TIME),
                top.get(Tag.OWNER),
                top.get(Tag.COMPANY),
                top.get(Tag.INSPECTOR),
                top.get(Tag.MODALITY),
                kind == null ? sopClass : kind,
                top.get(Tag.SOFTWARE),
                top.get(Tag.STUDY_UID),
                top.get(Tag.SERIES_UID),
                top.get(Tag.INSTANCE_UID),
                syntax,
                List.copyOf(findings));
    }

    private int nextGroup() {
        int group = in.u16();
        in.skip(-2);
        return group;
    }

    private int tag() {
        int group = in.u16();
        return (group << 16) | in.u16();
    }

    private void element(int code, boolean explicit, Map<Tag, String> values, int depth) {
        String form = explicit ? in.text(2, ISO_8859_1) : "";
        if (LONG_FORMS.contains(form)) {
            in.skip(2);
        }
        long length = explicit && !LONG_FORMS.contains(form) ? in.u16() : in.u32();
        Tag tag = Tag.BY_CODE.get(code);
        if (length == UNDEFINED_LENGTH || code == EVALUATORS || code == INDICATIONS) {
            sequence(code, length, explicit && !form.equals("UN"), depth + 1);
        } else if (tag == null) {
            in.skip(length);
        } else {
            long kept = Math.min(length, MAX_TEXT);
            String text = in.text(kept, charset).replaceAll("[\\p{Cntrl}^]", " ").strip();
            in.skip(length - kept);
            if (!text.isEmpty()) {
                values.put(tag, text);
            }
            if (tag == Tag.CHARACTER_SET && text.contains("192")) {
                charset = UTF_8;
            }
        }
    }

    private void sequence(int code, long length, boolean explicit, int depth) {
        if (depth > MAX_DEPTH) {
            throw in.damaged("its sequences are nested more than " + MAX_DEPTH + " deep");
        }
        long end = in.position() + length;
        while (in.position() < end) {
            int tag = tag();
            long itemLength = in.u32();
            if (tag == SEQUENCE_END) {
                return;
            } else if (tag != ITEM) {
                throw in.damaged("a sequence holds something other than items");
            } else if (code == PIXEL_DATA) {
                in.skip(itemLength);
            } else {
                item(code, itemLength, explicit, depth);
            }
        }
    }

    private void item(int sequence, long length, boolean explicit, int depth) {
        Map<Tag, String> values = new EnumMap<>(Tag.class);
        long end = in.position() + length;
        while (in.position() < end) {
            int tag = tag();
            if (tag == ITEM_END) {
                in.skip(4);
                break;
            }
            element(tag, explicit, values, depth);
        }
        if (sequence == INDICATIONS && findings.size() < MAX_INDICATIONS) {
            findings.add(
                    new DicondeHeader.Finding(
                            values.get(Tag.NUMBER),
                            values.get(Tag.LABEL),
                            values.get(Tag.TYPE),
                            values.get(Tag.DISPOSITION)));
        }
    }
}
