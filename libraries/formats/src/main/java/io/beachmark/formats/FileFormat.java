package io.beachmark.formats;

import java.util.Locale;

/** The kinds of file that can be read. A file's content decides its kind, never its name. */
public enum FileFormat {
    DELIMITED("delimited text"),
    XLSX("Excel workbook"),
    INSTRON("Instron WaveMatrix"),
    MTS("MTS 793 data file"),
    LVM("LabVIEW measurement file"),
    TDMS("LabVIEW TDMS"),
    RPC3("RPC III time history"),
    CATMAN("HBM catman");

    private final String title;

    FileFormat(String title) {
        this.title = title;
    }

    /** Returns the name for people. */
    public String title() {
        return title;
    }

    /** Returns the name for programs. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
