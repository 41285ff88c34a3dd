package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.ReferenceData;
import io.beachmark.mechanics.Warning;
import java.util.ArrayList;
import java.util.List;

/** Lives for the tests. */
public final class Specimens {
    /** S355J2+N at 20 kHz, from P. Swacha's dissertation (Politechnika Bydgoska). */
    public static final List<SnPoint> ULTRASONIC =
            parse(
                    """
            360: 59716 12054 45325 24682; 345: 135251 175069 155679 234848;
            330: 1040008 827827 1912428 1252545; 323: 1754835 5880010 8043882 3345063;
            315: 7280128 16134088 9553000 13057555; 308: 64172889 71841130 65321980;
            300: 249608432 684254852 994396266; 295: 9264318042 3566456718 2380018052;
            290: >10000001053 >11000000522; 285: >11000000221""");

    // These are constructed, not measured. design-curves.R has the same lives.
    static final String STEEL =
            "400: 5e4 8e4; 360: 1.3e5 2e5; 320: 4e5 6e5; 290: 9e5 1.5e6 R; 270: 2e6 R R; 250: R R";
    static final String WELDS =
            "200: 210e3 340e3; 160: 450e3 720e3; 140: 610e3 1050e3; 120: 1100e3 1900e3; 100: 1750e3 3100e3";
    static final String CENSORED =
            "200: 900e3 1500e3; 160: 1700e3 3400e3; 120: 4100e3 7900e3 R; 100: 8200e3 R R";

    private Specimens() {}

    /** Reads "stress: life life; ...". R is a run-out at 1e7 cycles, and >N one at N. */
    static List<SnPoint> parse(String levels) {
        List<SnPoint> points = new ArrayList<>();
        for (String level : levels.split(";", -1)) {
            String[] words = level.strip().replace("R", ">1e7").split(":? +", -1);
            for (int i = 1; i < words.length; i++) {
                points.add(
                        new SnPoint(
                                Double.parseDouble(words[0]),
                                Double.parseDouble(words[i].replace(">", "")),
                                words[i].startsWith(">"),
                                null));
            }
        }
        return points;
    }

    static List<SnPoint> laminate() {
        return ReferenceData.rows("sn-meeker-escobar/laminatepanel.csv", 1).stream()
                .map(row -> point(row.get(0), row.get(1), row.get(2).equals("Censored")))
                .toList();
    }

    static List<SnPoint> superalloy() {
        return ReferenceData.rows("sn-meeker-escobar/superalloy.csv", 1).stream()
                .map(row -> point(row.get(3), row.get(0), row.get(1).equals("Right")))
                .toList();
    }

    static List<SnPoint> pyLife() {
        return ReferenceData.rows("sn-pylife/woehler.csv", 1).stream()
                .map(row -> point(row.get(0), row.get(1), row.get(2).equals("false")))
                .toList();
    }

    static List<String> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }

    private static SnPoint point(String stress, String life, boolean runOut) {
        return new SnPoint(Double.parseDouble(stress), Double.parseDouble(life), runOut, null);
    }
}
