package io.beachmark.kit.limits;

/** How much room the log has left. */
public enum DiskLevel {
    AMPLE,
    /** Someone should be told. */
    LOW,
    /** New data is refused. */
    FULL;

    /** A level is left only a tenth above its threshold, so that it does not flutter. */
    private static final double RECOVERY = 1.1;

    DiskLevel next(long freeMb, long alertMb, long refuseMb) {
        if (freeMb < refuseMb * (this == FULL ? RECOVERY : 1)) {
            return FULL;
        }
        return freeMb < alertMb * (this == AMPLE ? 1 : RECOVERY) ? LOW : AMPLE;
    }
}
