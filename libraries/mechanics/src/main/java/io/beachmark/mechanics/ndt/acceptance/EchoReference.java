package io.beachmark.mechanics.ndt.acceptance;

/** How the reference level of an ultrasonic inspection was set. */
public enum EchoReference {
    /** A distance-amplitude curve: techniques 1 and 3 of ISO 17640. */
    DAC,
    /** Distance, gain and size: technique 2. */
    DGS
}
