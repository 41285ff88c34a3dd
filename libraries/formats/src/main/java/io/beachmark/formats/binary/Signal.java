package io.beachmark.formats.binary;

import io.beachmark.formats.Channel;
import java.util.Iterator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * A channel of a binary file: where its values lie, and how they become physical values.
 *
 * @param stretches lists the stretches anew for each pass, without holding them all
 */
record Signal(Channel channel, Supplier<Iterator<Stretch>> stretches, DoubleUnaryOperator scale) {}
