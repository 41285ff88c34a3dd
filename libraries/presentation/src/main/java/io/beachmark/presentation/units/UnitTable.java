package io.beachmark.presentation.units;

import static io.beachmark.presentation.units.KnownUnit.Kind.CYCLES;
import static io.beachmark.presentation.units.KnownUnit.Kind.FORCE;
import static io.beachmark.presentation.units.KnownUnit.Kind.FREQUENCY;
import static io.beachmark.presentation.units.KnownUnit.Kind.LENGTH;
import static io.beachmark.presentation.units.KnownUnit.Kind.MOMENT;
import static io.beachmark.presentation.units.KnownUnit.Kind.OTHER;
import static io.beachmark.presentation.units.KnownUnit.Kind.STRAIN;
import static io.beachmark.presentation.units.KnownUnit.Kind.STRESS;
import static io.beachmark.presentation.units.KnownUnit.Kind.TEMPERATURE;
import static io.beachmark.presentation.units.KnownUnit.Kind.TIME;

import io.beachmark.presentation.units.KnownUnit.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The known units and their spellings. Factors are exact by definition (NIST SP 811). */
public final class UnitTable {
    private static final double LBF_N = 4.4482216152605;
    private static final double LBF_KN = 4.4482216152605e-3;
    private static final double INCH_MM = 25.4;
    private static final double KSI_MPA = 1e6 * LBF_KN / (INCH_MM * INCH_MM);

    private static final List<KnownUnit> ALL = new ArrayList<>();
    private static final Map<String, KnownUnit> BY_SPELLING = new HashMap<>();
    private static final Map<String, List<KnownUnit>> BY_LOWER_CASE = new HashMap<>();
    private static final Map<String, String> BY_SUFFIX = new HashMap<>();

    // A row is the symbol and the other spellings. One with a leading ~ ends the name of a field.
    static {
        add(STRESS, 1, "MPa ~Mpa N/mm2 Nmm-2 MN/m2 megapascal");
        add(STRESS, 1e-6, "Pa N/m2 pascal pascals");
        add(STRESS, 1e-3, "kPa");
        add(STRESS, 1e3, "GPa ~Gpa kN/mm2");
        add(FORCE, 1, "kN ~Kn kilonewton kilonewtons");
        add(FORCE, 1e-3, "N newton newtons");
        add(FORCE, 1e-2, "daN");
        add(FORCE, 1e3, "MN");
        add(FORCE, 9.80665e-3, "kgf kp");
        add(MOMENT, 1, "Nm N-m kNmm kN-mm");
        add(MOMENT, 1e-3, "Nmm N-mm");
        add(MOMENT, 1e3, "kNm kN-m");

        // Each of these has both its sizes worked out. Deriving one from the other would change
        // its last bit, and with it the readings of a file or the results of a stored test.
        add(STRESS, KSI_MPA, 1e3 * LBF_N / (INCH_MM * INCH_MM), 0, "ksi kpsi");
        add(STRESS, KSI_MPA / 1e3, LBF_N / (INCH_MM * INCH_MM), 0, "psi lbf/in2");
        add(FORCE, LBF_KN, LBF_N, 0, "lbf lb lbs pounds");
        add(FORCE, 1e3 * LBF_KN, 1e3 * LBF_N, 0, "kip kips");
        add(MOMENT, LBF_KN * INCH_MM, LBF_N * INCH_MM, 0, "lbf·in lbf-in in-lbf inlbf");
        add(MOMENT, 12 * LBF_KN * INCH_MM, 12 * LBF_N * INCH_MM, 0, "lbf·ft lbf-ft ft-lbf ftlbf");

        add(STRAIN, 1, "mm/mm m/m in/in");
        add(STRAIN, 1e-2, "% ~Percent percent");
        add(STRAIN, 1e-3, "mm/m");
        add(STRAIN, 1e-6, "µm/m microstrain µε µstrain µe");
        add(LENGTH, 1, "mm ~Mm millimetres millimeters");
        add(LENGTH, 1e-3, "µm ~Um micron microns");
        add(LENGTH, 1e-6, "nm");
        add(LENGTH, 10, "cm");
        add(LENGTH, 1e3, "m metres meters");
        add(LENGTH, INCH_MM, "in inch inches zoll pulgadas cale");
        add(TEMPERATURE, 1, "°C ~temperatureC ~TemperatureC C degC deg_C celsius gradC stC");
        add(TEMPERATURE, 5.0 / 9, 5.0 / 9, -32, "°F F degF deg_F fahrenheit");
        add(TEMPERATURE, 1, 1, -273.15, "K kelvin");
        add(TIME, 1, "s ~Seconds sec secs seconds sek sekunden seg segundos");
        add(TIME, 1e-3, "ms ~Ms msec");
        add(TIME, 1e-6, "µs");
        add(TIME, 60, "min ~Minutes minutes");
        add(TIME, 3600, "h ~Hours hr hours");
        add(FREQUENCY, 1, "Hz ~Hz 1/s");
        add(FREQUENCY, 1e3, "kHz");
        add(CYCLES, 1, "cycles cycle zyklen ciclos cykle cykli");
        add(CYCLES, 0.5, "segments segment segmente segmentos segmenty reversals");
        add(CYCLES, 1e3, "kilocycles kcycles thousands x1000 ×1000 x10^3 ×10^3");
        add(CYCLES, 1e6, "megacycles Mcycles millions mln x10^6 ×10^6");
        String unconverted =
                "V ~Volts, mV, mV/V, Volts, A, mA, Ohm, g, kg, m/s ~MPerS, mm/s, m/s2, deg, "
                        + "° ~Deg ~Degrees, rad, bar, J, W, dB ~Db, rpm, mN";
        for (String row : unconverted.split(", ", -1)) {
            add(OTHER, 1, row);
        }

        // No fatigue machine measures in these, so MPA or MM is never one of them.
        for (String symbol : List.of("mPa", "mN/m2", "Mm")) {
            BY_SPELLING.put(symbol, new KnownUnit(symbol, OTHER, 1, 0, 1));
        }

        // These only label fields. N·m is how Nm is printed.
        String labels =
                "N·m ~Nm, MPa·√m ~MpaSqrtM, MPa·m ~MpaM, MPa/µm ~MpaPerUm, MPa/mm ~MpaPerMm, "
                        + "kN/mm ~KnPerMm, mm/kN ~MmPerKn, kJ/m² ~KjPerM2, J/m² ~JPerM2, MJ/m³ ~MjPerM3, "
                        + "kg/m³ ~KgPerM3, mm² ~Mm2, mm³ ~Mm3, MHz ~Mhz";
        for (String row : labels.split(", ", -1)) {
            String[] parts = row.split(" ~", -1);
            BY_SUFFIX.put(parts[1], parts[0]);
        }
    }

    private UnitTable() {}

    /** Returns the units. Within each kind the base unit is the first. */
    public static List<KnownUnit> all() {
        return Collections.unmodifiableList(ALL);
    }

    /** Finds a unit by any of its spellings, in their own letter case. */
    public static Optional<KnownUnit> find(String spelling) {
        return Optional.ofNullable(BY_SPELLING.get(normalised(spelling)));
    }

    /** Returns what a spelling could mean if its letter case is ignored: NM is Nm or nm. */
    public static List<KnownUnit> findInAnyCase(String spelling) {
        return List.copyOf(
                BY_LOWER_CASE.getOrDefault(
                        normalised(spelling).toLowerCase(Locale.ROOT), List.of()));
    }

    /** Returns the symbols by the suffixes that stand for them in names such as {@code widthMm}. */
    public static Map<String, String> bySuffix() {
        return Collections.unmodifiableMap(BY_SUFFIX);
    }

    /** Drops blanks and signs of multiplication, and writes signs that look alike in one way. */
    public static String normalised(String spelling) {
        StringBuilder plain = new StringBuilder(spelling.length());
        for (int i = 0; i < spelling.length(); i++) {
            char c = spelling.charAt(i);
            switch (c) {
                case ' ', '·', '⋅', '*', '.', '^' -> {}
                case 'µ', 'μ', 'Μ' -> plain.append('u');
                case 'º', '˚' -> plain.append('°');
                case '℃' -> plain.append("°C");
                case '²' -> plain.append('2');
                default -> plain.append(c);
            }
        }
        return plain.toString();
    }

    private static void add(Kind kind, double size, String row) {
        add(kind, size, kind == FORCE || kind == MOMENT ? 1e3 * size : size, 0, row);
    }

    private static void add(Kind kind, double size, double inNewtons, double offset, String row) {
        String[] spellings = row.split(" ", -1);
        KnownUnit unit = new KnownUnit(spellings[0], kind, size, offset, inNewtons);
        ALL.add(unit);
        for (String spelling : spellings) {
            if (spelling.startsWith("~")) {
                BY_SUFFIX.put(spelling.substring(1), unit.symbol());
            } else {
                String plain = normalised(spelling);
                BY_SPELLING.put(plain, unit);
                BY_LOWER_CASE
                        .computeIfAbsent(plain.toLowerCase(Locale.ROOT), first -> new ArrayList<>())
                        .add(unit);
            }
        }
    }
}
