package io.beachmark.formats.headings;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a column holds, from the words of its heading in English, German, Polish or Spanish.
 *
 * <p>Where a heading has the words of several, the earliest of these wins: "cycle time" is a time.
 */
public enum Meaning {
    STRESS_RATIO(
            null,
            "*stressratio *loadratio *rratio *verhaltnis *verhaeltnis *asymetri *relacion *razon =r =ratio =rvalue =rwert"),
    OUTCOME(
            null,
            "*runout *durchlaufer *durchlaeufer *censor *censurad *niepekni *niezniszcz outcome result status event state ergebnis ausgang wynik stan resultado estado =fracture =fractured =failure =failed =broken =bruch =gebrochen =ausfall =zniszczenie =zniszczona =pekniecie =peknieta =rotura =rota =fallo =falla =fractura"),
    HARDNESS(null, "*hardness *harte *haerte *twardosc *dureza *vickers"),
    FREQUENCY(Quantity.FREQUENCY, "*frequen *czestotliw *frecuencia freq"),
    TIME(Quantity.TIME, "time timestamp *zeit czas tiempo =t *xvalue"),
    CYCLES(
            Quantity.CYCLES,
            "*cycle *zykl *lastspiel *schwingspiel *lastwechsel *cykl *ciclo life *lebensdauer *trwalosc vida nf =n"),
    TEMPERATURE(Quantity.TEMPERATURE, "*temperat temp"),
    CRACK_LENGTH(Quantity.LENGTH, "*crack *riss *peknie *szczelin *grieta *fisura =a =amm =ain"),
    STRESS(
            Quantity.STRESS,
            "*stress *spannung *naprezen tension esfuerzo *sigma σ σa σmax σmin δσ sa smax smin =s"),
    STRAIN(Quantity.STRAIN, "*strain *dehnung *odksztalc *deformacion ε"),
    MOMENT(Quantity.MOMENT, "*moment torque par"),
    DISPLACEMENT(
            Quantity.LENGTH,
            "*displacement *position *stroke *extension *deflection disp weg *kolbenweg *traverse *verschiebung *przemieszcz *polozenie *pozycja *ugiecie *desplazamiento *posicion carrera"),
    FORCE(
            Quantity.FORCE,
            "*force *load *kraft =last *belastung oberlast unterlast sila sily *obciazen *fuerza *carga fmax fmin pmax pmin"),
    ZONE(null, "zone *bereich region strefa obszar zona"),
    SPECIMEN(
            null,
            "*specimen sample coupon probe *probennummer *probennr *probk *probeta muestra =id =test =testid");

    private static final String RATES =
            "per pro por dadn rate speed *geschwindigkeit predkosc velocidad";

    private final @Nullable Quantity quantity;
    private final String patterns;

    Meaning(@Nullable Quantity quantity, String patterns) {
        this.quantity = quantity;
        this.patterns = patterns;
    }

    /** Returns what such a column's unit measures, or null if it has none to convert. */
    public @Nullable Quantity quantity() {
        return quantity;
    }

    /** Returns the meaning in plain words, for a message. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    static @Nullable Meaning of(String name, @Nullable String unit) {
        Words words = Words.of(name);
        if (unit != null && unit.regionMatches(true, 0, "HV", 0, 2)) {
            return HARDNESS;
        }
        Quantity measured = Units.find(unit).map(Unit::quantity).orElse(null);
        if (measured == Quantity.FORCE
                && CYCLES.fits(words)
                && !FORCE.fits(words)
                && "N".equals(unit)) {
            return CYCLES; // in "Cycles (N)", N is the symbol of the count
        }
        if (measured == null && words.hasAny(RATES)) {
            return null;
        }
        for (Meaning meaning : values()) {
            if ((measured == null || measured == meaning.quantity) && meaning.fits(words)) {
                return meaning;
            }
        }
        if (measured == null) {
            return words.list().stream().anyMatch(w -> w.matches("hv\\d*")) ? HARDNESS : null;
        }
        return switch (measured) {
            case STRESS -> STRESS;
            case FORCE -> FORCE;
            case MOMENT -> MOMENT;
            case TEMPERATURE -> TEMPERATURE;
            case TIME -> TIME;
            case FREQUENCY -> FREQUENCY;
            case CYCLES -> CYCLES;
            case STRAIN -> "%".equals(unit) ? null : STRAIN;
            case LENGTH, OTHER -> null;
        };
    }

    private boolean fits(Words words) {
        return words.hasAny(patterns);
    }
}
