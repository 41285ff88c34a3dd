package io.beachmark.formats.headings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The known units and their spellings. Factors are exact by definition (NIST SP 811). */
public final class Units {
    private static final double LBF_KN = 4.4482216152605e-3;
    private static final double INCH_MM = 25.4;
    private static final double KSI_MPA = 1e6 * LBF_KN / (INCH_MM * INCH_MM);

    private static final List<Unit> ALL = new ArrayList<>();
    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

    static {
        add(Quantity.STRESS, 1, "MPa", "N/mm2", "Nmm-2", "MN/m2", "megapascal");
        add(Quantity.STRESS, 1e-6, "Pa", "N/m2", "pascal", "pascals");
        add(Quantity.STRESS, 1e-3, "kPa");
        add(Quantity.STRESS, 1e3, "GPa", "kN/mm2");
        add(Quantity.STRESS, KSI_MPA, "ksi", "kpsi");
        add(Quantity.STRESS, KSI_MPA / 1e3, "psi", "lbf/in2");
        add(Quantity.FORCE, 1, "kN", "kilonewton", "kilonewtons");
        add(Quantity.FORCE, 1e-3, "N", "newton", "newtons");
        add(Quantity.FORCE, 1e-2, "daN");
        add(Quantity.FORCE, 1e3, "MN");
        add(Quantity.FORCE, 9.80665e-3, "kgf", "kp");
        add(Quantity.FORCE, LBF_KN, "lbf", "lb", "lbs", "pounds");
        add(Quantity.FORCE, 1e3 * LBF_KN, "kip", "kips");
        add(Quantity.MOMENT, 1, "Nm", "N-m", "kNmm", "kN-mm");
        add(Quantity.MOMENT, 1e-3, "Nmm", "N-mm");
        add(Quantity.MOMENT, 1e3, "kNm", "kN-m");
        add(Quantity.MOMENT, LBF_KN * INCH_MM, "lbf·in", "lbf-in", "in-lbf", "inlbf");
        add(Quantity.MOMENT, 12 * LBF_KN * INCH_MM, "lbf·ft", "lbf-ft", "ft-lbf", "ftlbf");
        add(Quantity.STRAIN, 1, "mm/mm", "m/m", "in/in");
        add(Quantity.STRAIN, 1e-2, "%", "percent");
        add(Quantity.STRAIN, 1e-3, "mm/m");
        add(Quantity.STRAIN, 1e-6, "µm/m", "microstrain", "µε", "µstrain", "µe");
        add(Quantity.LENGTH, 1, "mm", "millimetres", "millimeters");
        add(Quantity.LENGTH, 1e-3, "µm", "micron", "microns");
        add(Quantity.LENGTH, 10, "cm");
        add(Quantity.LENGTH, 1e3, "m", "metres", "meters");
        add(Quantity.LENGTH, INCH_MM, "in", "inch", "inches", "zoll", "pulgadas", "cale");
        add(Quantity.TEMPERATURE, 1, "°C", "C", "degC", "deg_C", "celsius", "gradC", "stC");
        add(new Unit("°F", Quantity.TEMPERATURE, 5.0 / 9, -32), "F", "degF", "deg_F", "fahrenheit");
        add(new Unit("K", Quantity.TEMPERATURE, 1, -273.15), "kelvin");
        add(Quantity.TIME, 1, "s", "sec", "secs", "seconds", "sek", "sekunden", "seg", "segundos");
        add(Quantity.TIME, 1e-3, "ms", "msec");
        add(Quantity.TIME, 1e-6, "µs");
        add(Quantity.TIME, 60, "min", "minutes");
        add(Quantity.TIME, 3600, "h", "hr", "hours");
        add(Quantity.FREQUENCY, 1, "Hz", "1/s");
        add(Quantity.FREQUENCY, 1e3, "kHz");
        add(Quantity.CYCLES, 1, "cycles", "cycle", "zyklen", "ciclos", "cykle", "cykli");
        add(
                Quantity.CYCLES,
                0.5,
                "segments",
                "segment",
                "segmente",
                "segmentos",
                "segmenty",
                "reversals");
        add(
                Quantity.CYCLES,
                1e3,
                "kilocycles",
                "kcycles",
                "thousands",
                "x1000",
                "×1000",
                "x10^3",
                "×10^3");
        add(Quantity.CYCLES, 1e6, "megacycles", "Mcycles", "millions", "mln", "x10^6", "×10^6");
        for (String symbol :
                List.of(
                        "V", "mV", "mV/V", "Volts", "A", "mA", "Ohm", "g", "kg", "m/s", "mm/s",
                        "m/s2", "deg", "°", "rad", "bar", "J", "W", "dB", "rpm", "mN")) {
            add(Quantity.OTHER, 1, symbol);
        }
    }

    private Units() {}

    /** Finds a unit by any of its spellings. Letter case counts only where it tells two apart. */
    public static Optional<Unit> find(@Nullable String spelling) {
        if (spelling == null) {
            return Optional.empty();
        }
        String plain = plain(spelling);
        Unit exact = BY_SPELLING.get(plain);
        if (exact != null || plain.equalsIgnoreCase("mn")) {
            return Optional.ofNullable(exact);
        }
        return Optional.ofNullable(BY_SPELLING.get(plain.toLowerCase(Locale.ROOT)));
    }

    /** Returns the symbols of the units of a quantity, its base unit first. */
    public static List<String> symbols(Quantity quantity) {
        return ALL.stream().filter(unit -> unit.quantity() == quantity).map(Unit::symbol).toList();
    }

    /** Returns a unit as it was written, but without brackets and in its proper letter case. */
    public static String tidy(String spelling) {
        String bare = spelling.strip();
        if (isBracketed(bare)) {
            bare = bare.substring(1, bare.length() - 1).strip();
        }
        String symbol = find(bare).map(Unit::symbol).orElse(bare);
        return symbol.equalsIgnoreCase(bare.replace(" ", "")) ? symbol : bare;
    }

    /** Tells whether a cell under a heading would be its unit. */
    public static boolean looksLikeUnit(String cell) {
        return isBracketed(cell) || find(cell).isPresent();
    }

    private static boolean isBracketed(String text) {
        return (text.startsWith("(") && text.endsWith(")"))
                || (text.startsWith("[") && text.endsWith("]"));
    }

    private static String plain(String spelling) {
        StringBuilder plain = new StringBuilder();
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

    private static void add(Quantity quantity, double size, String symbol, String... spellings) {
        add(new Unit(symbol, quantity, size, 0), spellings);
    }

    private static void add(Unit unit, String... spellings) {
        ALL.add(unit);
        spell(unit, unit.symbol());
        for (String spelling : spellings) {
            spell(unit, spelling);
        }
    }

    private static void spell(Unit unit, String spelling) {
        String plain = plain(spelling);
        BY_SPELLING.put(plain, unit);
        if (!plain.equalsIgnoreCase("mn")) {
            BY_SPELLING.putIfAbsent(plain.toLowerCase(Locale.ROOT), unit);
        }
    }
}
