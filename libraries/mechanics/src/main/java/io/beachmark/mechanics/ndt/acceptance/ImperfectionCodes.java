package io.beachmark.mechanics.ndt.acceptance;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The common imperfections of ISO 6520-1:2007. Codes are text. */
public final class ImperfectionCodes {
    /** Names by code, in the order of the codes. */
    public static final Map<String, String> NAMES =
            Collections.unmodifiableMap(
                    new TreeMap<>(
                            Map.ofEntries(
                                    Map.entry("100", "Crack"),
                                    Map.entry("101", "Longitudinal crack"),
                                    Map.entry("102", "Transverse crack"),
                                    Map.entry("103", "Radiating cracks"),
                                    Map.entry("104", "Crater crack"),
                                    Map.entry("106", "Branching crack"),
                                    Map.entry("2011", "Gas pore"),
                                    Map.entry("2012", "Distributed porosity"),
                                    Map.entry("2013", "Clustered porosity"),
                                    Map.entry("2014", "Linear porosity"),
                                    Map.entry("2015", "Elongated cavity"),
                                    Map.entry("2016", "Wormhole"),
                                    Map.entry("2017", "Surface pore"),
                                    Map.entry("202", "Shrinkage cavity"),
                                    Map.entry("2025", "End crater pipe"),
                                    Map.entry("300", "Solid inclusion"),
                                    Map.entry("301", "Slag inclusion"),
                                    Map.entry("302", "Flux inclusion"),
                                    Map.entry("303", "Oxide inclusion"),
                                    Map.entry("304", "Metallic inclusion"),
                                    Map.entry("3041", "Tungsten inclusion"),
                                    Map.entry("3042", "Copper inclusion"),
                                    Map.entry("401", "Lack of fusion"),
                                    Map.entry("4011", "Lack of side-wall fusion"),
                                    Map.entry("4012", "Lack of fusion between runs"),
                                    Map.entry("4013", "Lack of root fusion"),
                                    Map.entry("402", "Lack of penetration"),
                                    Map.entry("4021", "Incomplete root penetration"),
                                    Map.entry("501", "Undercut"),
                                    Map.entry("5011", "Continuous undercut"),
                                    Map.entry("5012", "Intermittent undercut"),
                                    Map.entry("5013", "Shrinkage groove"),
                                    Map.entry("502", "Excess weld metal"),
                                    Map.entry("503", "Convexity"),
                                    Map.entry("504", "Excess penetration"),
                                    Map.entry("505", "Toe angle"),
                                    Map.entry("506", "Overlap"),
                                    Map.entry("5071", "Plate offset"),
                                    Map.entry("5072", "Tube offset"),
                                    Map.entry("508", "Angular misalignment"),
                                    Map.entry("509", "Sagging"),
                                    Map.entry("510", "Burn-through"),
                                    Map.entry("511", "Underfill"),
                                    Map.entry("512", "Fillet asymmetry"),
                                    Map.entry("515", "Root concavity"),
                                    Map.entry("517", "Poor restart"),
                                    Map.entry("5213", "Throat too small"),
                                    Map.entry("5214", "Throat too large"),
                                    Map.entry("601", "Stray arc"),
                                    Map.entry("602", "Spatter"),
                                    Map.entry("617", "Root gap of a fillet"))));

    private ImperfectionCodes() {}
}
