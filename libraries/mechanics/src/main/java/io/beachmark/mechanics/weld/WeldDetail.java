package io.beachmark.mechanics.weld;

/** The details of the catalogue. Each has conditions of workmanship beyond those named here. */
public enum WeldDetail {
    BUTT_GROUND_FLUSH("Transverse butt weld from both sides, ground flush and inspected"),
    BUTT_LOW_CAP(
            "Transverse butt weld, as welded in the flat position, cap up to 10 % of its width"),
    BUTT_AS_WELDED("Transverse butt weld, as welded, cap up to 20 % of its width"),
    BUTT_ON_BACKING_STRIP("Butt weld on a permanent backing strip"),
    BUTT_ONE_SIDE_CHECKED("Butt weld from one side, root checked"),
    BUTT_ONE_SIDE_UNCHECKED("Butt weld from one side, root unchecked"),
    TRANSVERSE_ATTACHMENT("Transverse attachment that carries no load, as welded"),
    TRANSVERSE_ATTACHMENT_GROUND("Transverse attachment that carries no load, toe ground"),
    LONGITUDINAL_ATTACHMENT("Longitudinal attachment"),
    CRUCIFORM_K_BUTT("Loaded cruciform joint with K-butt welds, toe crack"),
    CRUCIFORM_FILLET("Loaded cruciform joint with fillet welds, toe crack"),
    CRUCIFORM_ROOT("Loaded cruciform joint, root crack, by the stress in the throat"),
    PARENT_METAL("Parent metal"),
    SHEAR_FULL_PENETRATION("Full penetration weld in shear", StressKind.NOMINAL_SHEAR),
    SHEAR_FILLET("Fillet weld in shear", StressKind.NOMINAL_SHEAR),
    HOT_SPOT_FLUSH_BUTT("Butt weld, ground flush", StressKind.HOT_SPOT),
    HOT_SPOT_BUTT("Butt weld, as welded", StressKind.HOT_SPOT),
    HOT_SPOT_ATTACHMENT(
            "K-butt cruciform, unloaded fillet weld, or the end of a stiffener or cover plate",
            StressKind.HOT_SPOT),
    HOT_SPOT_LOADED_FILLET("Load-carrying fillet weld", StressKind.HOT_SPOT),
    NOTCH_STEEL("Steel, as welded", StressKind.NOTCH),
    NOTCH_STEEL_VON_MISES("Steel, as welded, by the von Mises stress", StressKind.NOTCH),
    NOTCH_ALUMINIUM("Aluminium, as welded", StressKind.NOTCH);

    private final String description;
    private final StressKind stressKind;

    WeldDetail(String description) {
        this(description, StressKind.NOMINAL);
    }

    WeldDetail(String description, StressKind stressKind) {
        this.description = description;
        this.stressKind = stressKind;
    }

    public String description() {
        return description;
    }

    public StressKind stressKind() {
        return stressKind;
    }
}
