package io.beachmark.mechanics.ndt.acceptance;

import io.beachmark.mechanics.calculator.Describe;

/** How the reference level of an ultrasonic inspection was set. */
public enum EchoReference {
    @Describe(value = "DAC", help = "A distance-amplitude curve: techniques 1 and 3 of ISO 17640.")
    DAC,
    @Describe(value = "DGS", help = "Distance, gain and size: technique 2.")
    DGS
}
