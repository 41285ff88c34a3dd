package io.beachmark.presentation.chart;

import io.beachmark.presentation.Formats;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * The extent and the ticks of a printed axis.
 *
 * @param low the value at its start, or on a log axis the logarithm of that
 */
record AxisScale(boolean logarithmic, double low, double high, List<Tick> ticks) {
    private static final int STEPS = 6;
    private static final int MOST_DECADES = 10;
    private static final double LARGEST = 1e300;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH).withZone(ZoneOffset.UTC);

    /** A grid line. A minor one has no label. */
    record Tick(double value, String label) {}

    static AxisScale of(Axis axis, DoubleStream values) {
        boolean log = axis.scale() == Axis.Scale.LOG;
        DoubleSummaryStatistics span = values.filter(v -> fits(log, v)).summaryStatistics();
        if (axis.fromZero() || span.getCount() == 0) {
            span.accept(log ? 1 : 0);
        }
        double least = span.getMin();
        double most = span.getMax();
        if (most - least <= 1e-9 * Math.abs(most)) {
            double room = most == 0 ? 1 : Math.abs(most) / 20;
            least -= most == 0 ? 0 : room;
            most += room;
        }
        return log ? logarithmic(least, most) : linear(least, most, axis.scale());
    }

    boolean shows(double value) {
        return fits(logarithmic, value);
    }

    /** Returns where a value lies, from 0 at the start to 1 at the end. */
    double fraction(double value) {
        return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
    }

    private static boolean fits(boolean log, double value) {
        return Math.abs(value) <= LARGEST && (!log || value >= 1 / LARGEST);
    }

    private static AxisScale linear(double least, double most, Axis.Scale scale) {
        double room = (most - least) / 50;
        double low = least == 0 ? 0 : least - room;
        double high = most + room;
        return new AxisScale(false, low, high, evenTicks(low, high, scale));
    }

    private static List<Tick> evenTicks(double low, double high, Axis.Scale scale) {
        double rough = Math.max((high - low) / STEPS, 1 / LARGEST);
        int exponent = (int) Math.floor(Math.log10(rough));
        double lead = rough / Math.pow(10, exponent);
        int multiple = lead < 1.5 ? 1 : lead < 3.5 ? 2 : lead < 7.5 ? 5 : 10;
        BigDecimal step = BigDecimal.valueOf(multiple).scaleByPowerOfTen(exponent);
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step.doubleValue()); ; i++) {
            double value = step.multiply(BigDecimal.valueOf(i)).doubleValue();
            if (value > high) {
                return List.copyOf(ticks);
            }
            String label =
                    scale == Axis.Scale.TIME
                            ? TIME.format(Instant.ofEpochSecond((long) value))
                            : Formats.number(value, 12);
            ticks.add(new Tick(value, label));
        }
    }

    private static AxisScale logarithmic(double least, double most) {
        double room = Math.log10(most / least) / 30;
        room = Double.isFinite(room) ? room : 1;
        double low = Math.log10(least) - room;
        double high = Math.log10(most) + room;
        double decades = high - low;
        if (decades < 0.7) {
            return new AxisScale(
                    true,
                    low,
                    high,
                    evenTicks(Math.pow(10, low), Math.pow(10, high), Axis.Scale.LINEAR));
        }
        int stride = (int) Math.ceil(decades / MOST_DECADES);
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(low); power <= high; power++) {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
                double value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power).doubleValue();
                boolean named = digit == 1 || (decades < 2.5 && (digit == 2 || digit == 5));
                if (power % stride == 0 && Math.log10(value) >= low && Math.log10(value) <= high) {
                    boolean plain = low > -3 && high < 4;
                    String label = plain ? Formats.number(value) : scientific(digit, power);
                    ticks.add(new Tick(value, named ? label : ""));
                }
            }
        }
        return new AxisScale(true, low, high, List.copyOf(ticks));
    }

    private static String scientific(int digit, int power) {
        return (digit == 1 ? "" : digit + "×") + Formats.powerOfTen(power);
    }
}
