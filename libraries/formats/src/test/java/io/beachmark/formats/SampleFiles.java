package io.beachmark.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small files of each format, field by field as the format's description lists them. */
final class SampleFiles {
    static final int METADATA = 2;
    static final int NEW_LIST = 4;
    static final int DATA = 8;
    static final int INTERLEAVED = 32;
    static final int DAQMX = 128;

    static final String MTS =
            """
            MTS793|MPT|DEU|1|2|,|.|:|49|1|1|A

            Bediener Information\t\t\tZeit:\t0,5\ts
            Masse\t5342
            Bediener Information Ende

            Datenerfassung\t\t\tZeit:\t10,5\ts
            Laufzeit\tKraft\t1470533
            s\tkN\tmm
            1,125\t2,250\t3,375
            2,125\t-4,500\t5,000

            Spitzenwerte\t\t\tZeit:\t20,5\ts
            Kraft\tZähler
            kN\tSegmente
            7,000\t12
            """;

    static final String LVM =
            """
            LabVIEW Measurement,
            Writer_Version,2
            Separator,Comma
            Multi_Headings,Yes
            X_Columns,One
            ***End_of_Header***,

            Channels,2,,
            Y_Unit_Label,kN,mm,
            Delta_X,0.5,0.5,
            ***End_of_Header***,,,
            X_Value,Force\\2C axial,Stroke,Comment
            0,1.5,0.25,first run
            0.5,2.5,
            ***Start_Special***
            7,7,7
            ***End_Special***

            Channels,1,
            Y_Unit_Label,mm,
            Delta_X,0.5,
            ***End_of_Header***,,
            X_Value,Stroke,Comment
            1,0.75
            """;

    private SampleFiles() {}

    /** Packs values by their Java type. A string is its length in 4 bytes, then its bytes. */
    static byte[] pack(ByteOrder order, Object... values) {
        ByteBuffer bytes = ByteBuffer.allocate(1 << 14).order(order);
        for (Object value : values) {
            if (value instanceof String text) {
                bytes.putInt(text.getBytes(UTF_8).length).put(text.getBytes(UTF_8));
            } else if (value instanceof byte[] raw) {
                bytes.put(raw);
            } else if (value instanceof Short number) {
                bytes.putShort(number);
            } else if (value instanceof Integer number) {
                bytes.putInt(number);
            } else if (value instanceof Long number) {
                bytes.putLong(number);
            } else if (value instanceof Float number) {
                bytes.putFloat(number);
            } else {
                bytes.putDouble((Double) value);
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    static byte[] little(Object... values) {
        return pack(ByteOrder.LITTLE_ENDIAN, values);
    }

    static byte[] segment(ByteOrder order, int contents, byte[] metadata, byte[] data) {
        byte[] flags = little(contents | (order == ByteOrder.BIG_ENDIAN ? 64 : 0));
        return pack(
                order,
                "TDSm".getBytes(US_ASCII),
                flags,
                4713,
                (long) metadata.length + data.length,
                (long) metadata.length,
                metadata,
                data);
    }

    static byte[] segment(int contents, byte[] metadata, byte[] data) {
        return segment(ByteOrder.LITTLE_ENDIAN, contents, metadata, data);
    }

    /** Segments that repeat, change, silence and add to the first one's list of channels. */
    static byte[] incrementalTdms() {
        return little(
                segment(
                        METADATA | NEW_LIST | DATA,
                        little(
                                3,
                                "/'g'/'a'",
                                20,
                                3,
                                1,
                                2L,
                                1,
                                "unit_string",
                                0x20,
                                "kN",
                                "/'g'/'note'",
                                28,
                                0x20,
                                1,
                                1L,
                                6L,
                                0,
                                "/'g'/'it''s'",
                                20,
                                10,
                                1,
                                1L,
                                0),
                        little(1, 2, "hi", 0.5, 3, 4, "ho", 1.5)),
                segment(DATA, little(), little(5, 6, "hm", 2.5)),
                segment(
                        METADATA | DATA,
                        little(2, "/'g'/'a'", 20, 3, 1, 1L, 0, "/'g'/'note'", -1, 0),
                        little(7, 3.5)),
                segment(
                        METADATA | NEW_LIST | DATA,
                        little(2, "/'h'/'a'", 20, 9, 1, 1L, 0, "/'g'/'a'", 0, 0),
                        little(9f, 8)));
    }

    /** Two DAQmx devices: one with two interleaved 16-bit channels, one with a 32-bit channel. */
    static byte[] daqmxTdms() {
        byte[] widths = little(2, 4, 4);
        byte[] scales =
                little(
                        10,
                        "NI_Number_Of_Scales",
                        7,
                        3,
                        "NI_Scale[1]_Scale_Type",
                        0x20,
                        "Polynomial",
                        "NI_Scale[1]_Polynomial_Coefficients_Size",
                        7,
                        3,
                        "NI_Scale[1]_Polynomial_Coefficients[0]",
                        10,
                        1.0,
                        "NI_Scale[1]_Polynomial_Coefficients[1]",
                        10,
                        2.0,
                        "NI_Scale[1]_Polynomial_Coefficients[2]",
                        10,
                        3.0,
                        "NI_Scale[2]_Scale_Type",
                        0x20,
                        "Linear",
                        "NI_Scale[2]_Linear_Slope",
                        10,
                        10.0,
                        "NI_Scale[2]_Linear_Y_Intercept",
                        10,
                        -5.0,
                        "NI_Scale[2]_Linear_Input_Source",
                        7,
                        1);
        return segment(
                METADATA | NEW_LIST | DATA | DAQMX,
                little(
                        3,
                        "/'g'/'a'",
                        0x1269,
                        -1,
                        1,
                        2L,
                        1,
                        3,
                        0,
                        0,
                        0,
                        0,
                        widths,
                        scales,
                        "/'g'/'b'",
                        0x1269,
                        -1,
                        1,
                        2L,
                        1,
                        3,
                        0,
                        2,
                        0,
                        0,
                        widths,
                        0,
                        "/'g'/'c'",
                        0x1269,
                        -1,
                        1,
                        2L,
                        1,
                        5,
                        1,
                        0,
                        0,
                        0,
                        widths,
                        0),
                little((short) 1, (short) -7, (short) 2, (short) -8, 100_000, 200_000));
    }

    /** Two channels of three frames of two points, in groups of four points. */
    static byte[] rpc3(String format, String dataType, byte[] data) {
        String[] header = {
            "FORMAT",
            format,
            "NUM_HEADER_BLOCKS",
            "4",
            "NUM_PARAMS",
            "14",
            "DATA_TYPE",
            dataType,
            "DELTA_T",
            "0.01",
            "CHANNELS",
            "2",
            "PTS_PER_FRAME",
            "2",
            "PTS_PER_GROUP",
            "4",
            "FRAMES",
            "3",
            "DESC.CHAN_1",
            "Force",
            "UNITS.CHAN_1",
            "kN",
            "SCALE.CHAN_1",
            "0.5",
            "DESC.CHAN_2",
            "Stroke",
            "SCALE.CHAN_2",
            "2"
        };
        ByteBuffer bytes = ByteBuffer.allocate(2048 + data.length);
        for (int i = 0; i < header.length; i++) {
            bytes.put(i / 2 * 128 + i % 2 * 32, header[i].getBytes(US_ASCII));
        }
        return bytes.put(2048, data).array();
    }

    static byte[] shorts(ByteOrder order, int... values) {
        return pack(order, Arrays.stream(values).mapToObj(value -> (short) value).toArray());
    }

    /** One channel at 100 Hz, with 0 for 8-byte, 1 for 4-byte and 2 for 2-byte values. */
    static byte[] catman(int precision, int count, byte[] data) {
        byte[] extension = little(0.0, 10.0, new byte[124], precision, 0);
        byte[] header =
                little(
                        new byte[66],
                        (short) 1,
                        0,
                        0,
                        0,
                        (short) 0,
                        count,
                        (short) 5,
                        "Kraft".getBytes(US_ASCII),
                        (short) 2,
                        "kN".getBytes(US_ASCII),
                        (short) 0,
                        (short) 0,
                        (short) 8,
                        0.0,
                        extension.length,
                        extension,
                        new byte[11]);
        return little((short) 5012, 6 + header.length, header, data);
    }

    /** A workbook whose first sheet is a note, and whose second has numbers, one typed as text. */
    static byte[] xlsx() {
        String main = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = new TreeMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook"
                        + main
                        + " xmlns:r='"
                        + relations
                        + "'><sheets><sheet name='Notes' sheetId='1' r:id='a'/><sheet name='Data' sheetId='2' r:id='b'/></sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='worksheets/a.xml'/><Relationship Id='b' Target='worksheets/b.xml'/></Relationships>");
        parts.put(
                "xl/worksheets/a.xml",
                "<worksheet"
                        + main
                        + "><sheetData><row r='1'>"
                        + text("A1", "Simulated")
                        + "</row></sheetData></worksheet>");
        parts.put(
                "xl/worksheets/b.xml",
                "<worksheet"
                        + main
                        + "><sheetData><row r='2'>"
                        + text("A2", "Cycles")
                        + text("B2", "Stress (MPa)")
                        + "</row><row r='3'><c r='A3'><v>1000</v></c><c r='B3'><f>1+1</f><v>301.125</v></c></row><row r='5'><c r='A5'><v>2E4</v></c>"
                        + text("B5", "250,5")
                        + "</row><row r='6'><c r='A6'><v>30000</v></c><c r='B6' t='e'><v>#DIV/0!</v></c></row></sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String text(String cell, String text) {
        return "<c r='" + cell + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }
}
