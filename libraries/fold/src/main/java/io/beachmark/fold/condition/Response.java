package io.beachmark.fold.condition;

/** Why a cycle's peak load is lower than it was. */
enum Response {
    /** The specimen gives way: it no longer takes the load that the displacement should bring. */
    SPECIMEN,
    /** The rig asks for less, as in a pause, a ramp or a lower load step. */
    RIG,
    /** The force alone cannot tell. */
    UNCLEAR;

    /** A load is reversed if its compressive peak is at least this share of the tensile one. */
    private static final double REVERSED = 0.2;

    /** Less displacement than this share of the usual stroke is within the noise. */
    private static final double LEAST_SLACK = 0.05;

    /** An idle rig's displacement may drift or waver by this share of the usual stroke. */
    private static final double SLACK_IN_PAUSE = 0.25;

    /** Compares a cycle with the usual one. */
    static Response of(LoadCycle now, LoadCycle usual) {
        if (keepsCompression(now, usual) || hasRunOut(now, usual)) {
            return SPECIMEN;
        }
        if (now.stroke() != null && usual.stiffness() > 0) {
            return isSlack(now, usual) ? SPECIMEN : RIG;
        }
        // A rig lowers the amplitude about the mean, so the valley rises as the peak falls.
        return now.min() - usual.min() >= (usual.max() - now.max()) / 2 ? RIG : UNCLEAR;
    }

    /** Tells whether force and displacement have plainly fallen together, as in a pause. */
    static boolean isUnloaded(LoadCycle now, LoadCycle usual) {
        if (now.stroke() == null || usual.stiffness() == 0) {
            return false;
        }
        double slackMm = now.strokeMm() - now.range() / usual.stiffness();
        return slackMm < SLACK_IN_PAUSE * usual.strokeMm()
                && !keepsCompression(now, usual)
                && !hasRunOut(now, usual)
                && (now.max() > usual.max() / 4 || !staysOut(now, usual));
    }

    /** Tells whether the actuator stays out or goes further, as it would not on being unloaded. */
    private static boolean staysOut(LoadCycle now, LoadCycle usual) {
        LoadCycle.Stroke reached = now.stroke();
        LoadCycle.Stroke before = usual.stroke();
        if (reached == null || before == null || usual.stiffness() == 0) {
            return false;
        }
        // After reversed yielding little of the stroke springs back, so only going further counts.
        double retreatMm = (usual.max() - now.max()) / usual.stiffness();
        double allowedMm = usual.min() >= 0 ? -retreatMm / 4 : before.rangeMm() / 10;
        return reached.maxMm() > before.maxMm() + allowedMm;
    }

    /** Tells whether the actuator is a whole stroke further out under half the load or less. */
    private static boolean hasRunOut(LoadCycle now, LoadCycle usual) {
        LoadCycle.Stroke reached = now.stroke();
        LoadCycle.Stroke before = usual.stroke();
        return reached != null
                && before != null
                && now.max() < usual.max() / 2
                && reached.maxMm() > before.maxMm() + before.rangeMm();
    }

    /** Tells whether the same cycle has only moved to another mean. */
    private static boolean isShifted(LoadCycle now, LoadCycle usual) {
        return usual.stiffness() > 0
                && now.max() > REVERSED * usual.max()
                && usual.min() - now.min() > LEAST_SLACK * usual.range()
                && Math.abs(now.range() / usual.range() - 1) < LEAST_SLACK
                && Math.abs(now.stiffness() / usual.stiffness() - 1) < LEAST_SLACK;
    }

    /** A crack opens in tension and closes in compression, so only the tensile peak goes. */
    private static boolean keepsCompression(LoadCycle now, LoadCycle usual) {
        boolean isHeldInCompression = now.max() < now.min() / 2;
        return usual.min() < -REVERSED * usual.max()
                && !isHeldInCompression
                && !isShifted(now, usual)
                && now.min() - usual.min() < (usual.max() - now.max()) / 2;
    }

    /** Tells whether the stroke is nearer to the usual one than to what the load explains. */
    private static boolean isSlack(LoadCycle now, LoadCycle usual) {
        double explainedMm = now.range() / usual.stiffness();
        double halfwayMm = (usual.strokeMm() - explainedMm) / 2;
        return now.strokeMm() - explainedMm > Math.max(halfwayMm, LEAST_SLACK * usual.strokeMm());
    }
}
